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

/** A member of a document. */
export interface Location {
  readonly file: string;
  /** Keys and array indexes from the root of `file`. */
  readonly path: readonly (string | number)[];
  /** `path` as a JSON Pointer. */
  readonly pointer: string;
}

/** A `$ref` whose target should be within reach but is not there. The location is its string. */
export interface UnresolvedReference extends Location {
  readonly message: string;
}

/** What a host that has the files' text, and checks many of them, can add. It is not published. */
export interface Aids {
  /** False only when the file's text surely spells none of the words. */
  readonly mayHold: (file: string, words: readonly string[]) => boolean;
  /** What has been worked out about the host's documents, which it never changes. */
  readonly memory: WeakMap<object, unknown>;
  /**
   * For a host that merges the findings of many roots: nodes whose findings an earlier root has
   * given it, by whatever else those findings depend on.
   */
  readonly checked?: Map<string, WeakSet<object>>;
  /** Another of the host's inputs, which declares this `$id` or `$self`. */
  readonly declaring: (uri: string, from: string) => SourceDocument | undefined;
  /** Is told each address that may be another input's identifier. */
  readonly onSought: (uri: string) => void;
}
