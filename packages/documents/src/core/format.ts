import type { Node } from "./node.ts";
import type { Rule } from "./rule.ts";
import type { NodeType } from "./walk.ts";

/** A kind of document. Its folder holds all that is its own. */
export interface Format<Kind extends string = string, Id extends string = string> {
  /** Its name for `--kind`. */
  readonly kind: Kind;
  readonly recognises: (root: Node) => boolean;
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
