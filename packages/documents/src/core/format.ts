import type { Node } from "./node.ts";
import type { Rule } from "./rule.ts";
import type { NodeType } from "./walk.ts";

/** A kind of document. Its folder holds all that is its own. */
export interface Format<Kind extends string = string, Id extends string = string> {
  /** Its name for `--kind`. */
  readonly kind: Kind;
  /** Every document that it recognises holds one of these. */
  readonly markers: readonly (string | RegExp)[];
  /** The endings of its files' names, besides those of JSON and YAML. */
  readonly extensions?: readonly string[];
  readonly recognises: (root: Node) => boolean;
  /** Its documents are free data apart from a few members, so others may stand within them. */
  readonly isOpen?: boolean;
  readonly rootType: NodeType;
  /** The rules that listen for its sites, shared ones included. */
  readonly rules: readonly Rule<Id>[];
}

/** Keeps the kind and the rules' ids as literal types. */
export function defineFormat<const Kind extends string, Rules extends Rule>(
  format: Omit<Format<Kind>, "rules"> & { readonly rules: readonly Rules[] },
): Format<Kind, Rules["id"]> {
  return format;
}
