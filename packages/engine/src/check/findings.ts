// The findings of one document: those of the rules, and the engine's own.
import type { LintOptions, LintResult, Location } from "@uri-template-lint/documents";
import {
  child,
  isSilenced,
  lintWithAids,
  locate,
  nameMapSite,
  type Node,
  rootOf,
} from "@uri-template-lint/documents/internal";
import { DUPLICATE_KEY, settingOf, UNRESOLVED_REF } from "../config/rules.ts";
import type { Reach } from "../files/loader.ts";
import type { FileDocument } from "../files/source.ts";
import { findDuplicateKeys } from "./duplicate-keys.ts";
import type { Described } from "./reports.ts";
import type { Settings } from "./types.ts";

export function optionsFor(
  { file }: FileDocument,
  { kind, severities, level }: Settings,
  { load }: Reach,
): LintOptions {
  return { file, kind, rules: severities, level, load };
}

/** Of a file with several documents, references reach the first. */
export function holderOf(file: string, root: FileDocument, reach: Reach): FileDocument {
  return file === root.file ? root : (reach.files.get(file)?.source.documents[0] ?? root);
}

export interface Found {
  readonly kind: LintResult["kind"];
  readonly findings: readonly Described[];
  /** How many templates the document itself has, and where those of other files stand. */
  readonly templates: number;
  readonly elsewhere: readonly Location[];
}

export function findingsOf(document: FileDocument, settings: Settings, reach: Reach): Found {
  const maps = new Map<unknown, Node>();
  const elsewhere: Location[] = [];
  const result = lintWithAids(
    document.value,
    optionsFor(document, settings, reach),
    reach,
    (type, site) => {
      if ((type as unknown) === nameMapSite) maps.set((site as Node).value, site as Node);
      const node = reach.files.size > 1 ? type.listing(site)?.text.node : undefined;
      if (node && node.document.file !== document.file) elsewhere.push(locate(node));
    },
  );
  const findings: Described[] = result.findings;

  let severity = settingOf(UNRESOLVED_REF, settings.severities) ?? "off";
  for (const reference of result.unresolved) {
    const node = reference.path.reduce<Node>(
      child,
      rootOf(holderOf(reference.file, document, reach)),
    );
    if (severity === "off" || isSilenced(node, UNRESOLVED_REF)) continue;
    findings.push({ ...reference, rule: UNRESOLVED_REF, severity, target: "value" });
  }
  severity = settingOf(DUPLICATE_KEY, settings.severities) ?? "off";
  for (const map of maps.values()) {
    const source = reach.files.get(map.document.file)?.source;
    if (severity === "off" || !source) continue;
    for (const found of findDuplicateKeys(map, source)) findings.push({ ...found, severity });
  }
  return {
    kind: result.kind,
    findings,
    templates: result.templates.get(document.file) ?? 0,
    elsewhere,
  };
}
