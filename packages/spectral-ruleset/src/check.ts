import { type Finding, lintDocument, type RuleId } from "@uri-template-lint/documents";
import type { Key } from "@uri-template-lint/documents/internal";
import { createLoader, createPathMapper, type Inventory } from "./inventory.ts";
import { toMessage } from "./message.ts";

export interface CheckOptions {
  level?: 1 | 2 | 3 | 4;
}

export interface Result {
  message: string;
  path: Key[];
}

interface Run {
  readonly pathOf: (finding: Finding) => Key[];
  readonly findings: Map<string, readonly Finding[]>;
}

/** Spectral calls each rule by itself, but the rules that are on by default share one walk. */
const runs = new WeakMap<Inventory, Run>();

export function check(
  id: RuleId,
  isDefault: boolean,
  { level }: CheckOptions,
  inventory: Inventory,
): Result[] {
  const run: Run = runs.get(inventory) ?? {
    pathOf: createPathMapper(inventory),
    findings: new Map(),
  };
  runs.set(inventory, run);

  const pass = isDefault ? "defaults" : id;
  const { data, source } = inventory.document;
  const findings =
    run.findings.get(pass) ??
    lintDocument(data, {
      file: source ?? "",
      load: createLoader(inventory),
      rules: { [id]: "warn" },
      level,
    }).findings;
  run.findings.set(pass, findings);

  return findings
    .filter(({ rule }) => rule === id)
    .map((finding) => ({ message: toMessage(finding), path: run.pathOf(finding) }));
}
