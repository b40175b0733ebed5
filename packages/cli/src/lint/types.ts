import type { DocumentKind, Severity } from "@uri-template-lint/documents";
import type { Level, Suggestion } from "@uri-template-lint/validator";
import type { Severities } from "../config/rules.ts";
import type { Input } from "../input/discover.ts";
import type { Edit } from "../input/encoding.ts";
import type { Excerpt, Range } from "../syntax/lines.ts";

/** One input and how to check it. A job and its result are plain data, to cross processes. */
export interface Job extends Input {
  /** Given for standard input. */
  readonly bytes?: Buffer;
  readonly kind: DocumentKind | undefined;
  readonly severities: Severities;
  readonly level: Level | undefined;
}

/** A safe suggestion as an edit of the file, with the string that it changes. */
export interface Fix extends Edit {
  readonly string: string;
  readonly suggestion: Suggestion;
}

/** A finding at its place in a file. */
export interface Report extends Range {
  readonly path: string;
  readonly file: string;
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly pointer: string;
  readonly help?: string;
  readonly code?: string;
  readonly suggestion?: Suggestion;
  readonly excerpt: Excerpt;
  readonly fix?: Fix;
}

export interface JobResult {
  /** `unknown` is a file of no known kind, and `failure` says why one could not be read. */
  readonly status: "checked" | "unknown" | { readonly failure: string };
  readonly reports: readonly Report[];
  /** Each file that was checked, with its count of templates. */
  readonly templates: ReadonlyMap<string, number>;
}
