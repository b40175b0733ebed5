// A job and its result are plain data, to cross threads and processes.
import type { DocumentKind, Severity, TemplateEntry } from "@uri-template-lint/documents";
import type { Level, Span, Suggestion } from "@uri-template-lint/validator";
import type { Severities } from "../config/rules.ts";
import type { Edit } from "../files/encoding.ts";
import type { Declarations } from "../files/loader.ts";
import type { Input } from "../project/discover.ts";
import type { Excerpt, Range } from "../syntax/lines.ts";

export interface Job extends Input {
  /** It is passed over in silence if it is of no known kind. */
  readonly isOptional?: boolean;
}

export interface Settings {
  readonly kind?: DocumentKind;
  readonly severities?: Severities;
  readonly level?: Level;
  /** Whether reports carry the text around them, for a code frame. */
  readonly excerpts?: boolean;
  readonly safeFixesOnly?: boolean;
  /** Whether to list the templates, in place of checking them. */
  readonly lists?: boolean;
  readonly declarations?: Declarations;
}

/** A suggestion as an edit of the file, with the string that it changes. */
export interface Fix extends Edit {
  readonly string: string;
  readonly suggestion: Suggestion;
}

/** A finding at its place in a file. `start` and `end` are offsets in the file's text. */
export interface Report extends Range, Span {
  readonly path: string;
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly pointer: string;
  readonly help?: string;
  readonly code?: string;
  readonly suggestion?: Suggestion;
  readonly excerpt?: Excerpt;
  readonly fix?: Fix;
}

/** A template at its place in a file. The place is that of the whole key or value. */
export interface Listed extends Range, Span {
  readonly entry: TemplateEntry;
}

export interface CheckedFile {
  /** The name by which the job came to it. */
  readonly path: string;
  readonly realPath: string;
  /** Undefined for a file that does not parse. */
  templates: number | undefined;
  /** Where they stand, in a file that the input refers to. Other inputs may reach others. */
  readonly places?: string[];
  readonly reports: Report[];
  /** Empty unless the settings ask for it. */
  readonly listed: Listed[];
}

export interface JobResult {
  /** `unknown` is a file of no known kind, and `failure` says why one could not be read. */
  readonly status: "checked" | "unknown" | { readonly failure: string };
  /** The input, and each file that it reaches. */
  readonly files: readonly CheckedFile[];
  /** The input is a whole document, and so needs no other to refer to it. */
  readonly isWhole?: boolean;
  /** The input's own identifiers, and those that its references did not find. */
  readonly declared?: readonly string[];
  readonly sought?: readonly string[];
}
