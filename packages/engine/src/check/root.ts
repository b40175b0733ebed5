// Checks, or lists, one file that has been read, and what it refers to.
import { listTemplates } from "@uri-template-lint/documents";
import { detectRootKind, identifiersOf } from "@uri-template-lint/documents/internal";
import type { Reach, Reached } from "../files/loader.ts";
import type { FileDocument } from "../files/source.ts";
import { locate } from "../syntax/locate.ts";
import { findingsOf, holderOf, optionsFor } from "./findings.ts";
import { reportFault, reportFinding } from "./reports.ts";
import type { CheckedFile, JobResult, Settings } from "./types.ts";

/** About how many bytes a report takes. */
const REPORT_SIZE = 500;

export class RootCheck {
  readonly #root: Reached;
  readonly #reach: Reach;
  readonly #settings: Settings;
  /** In the order of their first findings. */
  readonly #checked = new Map<Reached, CheckedFile>();

  constructor(root: Reached, reach: Reach, settings: Settings) {
    this.#root = root;
    this.#reach = reach;
    this.#settings = settings;
  }

  run(): JobResult {
    const { documents, fault } = this.#root.source;
    if (fault) this.#entryFor(this.#root);
    for (const document of documents) this.#check(document);
    const isWhole =
      !!(fault ?? this.#settings.kind) || documents.some(({ value }) => detectRootKind(value));
    const files = [...this.#checked.values()];
    const result: JobResult = {
      status: files.length > 0 ? "checked" : "unknown",
      files,
      isWhole,
      declared: documents[0] && identifiersOf(documents[0], this.#reach),
      sought: [...this.#reach.sought],
    };
    // A slice of a string keeps the whole text in memory, and a copy does not. Many copies cost more.
    const textSize = [...this.#checked.keys()].reduce(
      (sum, { source }) => sum + source.text.length,
      0,
    );
    const count = files.reduce(
      (sum, { reports, listed }) => sum + reports.length + listed.length,
      0,
    );
    return count * REPORT_SIZE > textSize ? result : structuredClone(result);
  }

  #check(document: FileDocument): void {
    const [reach, settings] = [this.#reach, this.#settings];
    const { kind, findings, templates, elsewhere } = findingsOf(document, settings, reach);
    if (kind === undefined) return;
    if (settings.lists) this.#list(document);
    for (const finding of settings.lists ? [] : findings) {
      const file = this.#fileAt(finding);
      const holder = holderOf(finding.file, document, reach);
      this.#entryFor(file).reports.push(reportFinding(finding, file, holder, settings));
    }
    for (const file of reach.files.values()) this.#entryFor(file);
    for (const place of elsewhere) this.#entryFor(this.#fileAt(place)).places?.push(place.pointer);
    const own = this.#entryFor(this.#root);
    own.templates = (own.templates ?? 0) + templates;
  }

  #list(document: FileDocument): void {
    for (const entry of listTemplates(
      document.value,
      optionsFor(document, this.#settings, this.#reach),
    )) {
      const file = this.#fileAt(entry);
      const holder = holderOf(entry.file, document, this.#reach);
      const { start, end } = locate(holder, entry.path, entry.target).token;
      this.#entryFor(file).listed.push({
        entry,
        start,
        end,
        ...file.source.lines.range({ start, end }),
      });
    }
  }

  #fileAt({ file }: { readonly file: string }): Reached {
    return this.#reach.files.get(file) ?? this.#root;
  }

  #entryFor(file: Reached): CheckedFile {
    const { fault, path: realPath } = file.source;
    const entry = this.#checked.get(file) ?? {
      ...{ path: file.path, realPath, templates: fault ? undefined : 0, places: [], listed: [] },
      reports: fault ? [reportFault(fault, file, this.#settings)] : [],
    };
    this.#checked.set(file, entry);
    return entry;
  }
}
