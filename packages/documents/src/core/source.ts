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
