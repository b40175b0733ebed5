import type { Level, Span, Suggestion } from "@uri-template-lint/validator";
import type { Severity } from "./core/rule.ts";
import type { Loader, Location, UnresolvedReference } from "./core/source.ts";
import type { DocumentKind } from "./formats.ts";
import type { RuleId } from "./rules.ts";

export interface LintOptions {
  /** The document's name in findings and for `load`. The default is the empty string. */
  file?: string;
  /** Read the document as this kind, whatever it looks like. */
  kind?: DocumentKind;
  /** Severities that differ from the defaults. */
  rules?: Partial<Record<RuleId, Severity | "off">>;
  /** The highest level that `template-level` accepts. The default is 3. */
  level?: Level;
  /** Without it, references to other files are out of reach. */
  load?: Loader;
}

export interface Finding extends Location {
  readonly rule: RuleId;
  readonly severity: Severity;
  readonly message: string;
  readonly help?: string;
  /** Whether the fault is in the member's key or in its value. */
  readonly target: "key" | "value";
  /** The offending characters within that key or string. Without it, the whole of it is meant. */
  readonly span?: Span;
  /** The validator's diagnostic code, where the finding is one of its diagnostics. */
  readonly code?: string;
  /** An edit to that key or string, in the same offsets as `span`. */
  readonly suggestion?: Suggestion;
}

export interface LintResult {
  /** For a file that only embeds documents, the first one's. Undefined if nothing was checked. */
  readonly kind: DocumentKind | undefined;
  readonly findings: Finding[];
  readonly unresolved: UnresolvedReference[];
  /** How many templates, paths, server URLs and callback keys were checked, by file. */
  readonly templates: ReadonlyMap<string, number>;
}
