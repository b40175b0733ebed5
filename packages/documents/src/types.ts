import type { Level, Span, Suggestion } from "@uri-template-lint/validator";

export type DocumentKind = "openapi" | "json-schema" | "hal" | "mcp";

export type Severity = "error" | "warn";

export type RuleId =
  | "template-syntax"
  | "template-suspicious"
  | "template-level"
  | "path-syntax"
  | "path-characters"
  | "path-query-or-fragment"
  | "path-foreign-syntax"
  | "path-parameters"
  | "path-repeated-name"
  | "path-identical"
  | "path-ambiguous"
  | "path-portable-name"
  | "server-url"
  | "server-variables"
  | "server-variable-advice"
  | "runtime-expression"
  | "format-mismatch"
  | "hyper-schema-variables"
  | "hal-link"
  | "hal-templated"
  | "hal-curies";

export interface RuleInfo {
  readonly id: RuleId;
  readonly defaultSeverity: Severity | "off";
  /** What the rule reports, in one sentence of Markdown. */
  readonly description: string;
}

/** A parsed document under the name that the host knows it by. */
export interface SourceDocument {
  readonly file: string;
  readonly value: unknown;
}

/**
 * Fetches the document that a `$ref` names. `reference` is the `$ref` as written, without its
 * fragment, and `from` is the `file` that holds it. One file must always give the same `file`.
 * Return an `error` (a phrase such as "no such file") for one that should be there but is not,
 * and `undefined` for one that is out of reach, such as a remote one.
 */
export type Loader = (
  reference: string,
  from: string,
) => SourceDocument | { readonly error: string } | undefined;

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

/** A member of a document. */
export interface Location {
  readonly file: string;
  /** Keys and array indexes from the root of `file`. */
  readonly path: readonly (string | number)[];
  /** `path` as a JSON Pointer. */
  readonly pointer: string;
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

/** A `$ref` whose target should be within reach but is not there. The location is its string. */
export interface UnresolvedReference extends Location {
  readonly message: string;
}

export interface LintResult {
  /** Undefined for a document of no known kind, which is not checked. */
  readonly kind: DocumentKind | undefined;
  readonly findings: Finding[];
  readonly unresolved: UnresolvedReference[];
  /** How many templates, paths, server URLs and callback keys were checked, by file. */
  readonly templates: ReadonlyMap<string, number>;
}
