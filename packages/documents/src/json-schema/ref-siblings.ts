// Whether the members beside a schema's `$ref` count. That depends on the dialect.
import type { Members, Node } from "../core/node.ts";
import type { Walk } from "../core/walk.ts";

/**
 * - `all` from 2019-09 and OpenAPI 3.1.
 * - `values` up to draft-07: they constrain nothing, but Ajv and editors still use a `default`.
 * - `none` in OpenAPI 2.0 and 3.0.
 */
type Siblings = "all" | "values" | "none";

/** A walk's state: what counts in a schema that names no dialect of its own. */
export const refSiblings = (): { byDefault: Siblings } => ({ byDefault: "all" });

export function siblingsIn(dialect: string): Siblings {
  return /draft-0\d/.test(dialect) ? "values" : "all";
}

/** What counts of a schema's own members, `$ref` aside. */
export function siblingsAt(schema: Node<Members>, walk: Walk): Siblings {
  if (typeof schema.value.$ref !== "string") return "all";
  for (let step: Node | undefined = schema; step; step = step.parent) {
    const dialect = (step.value as Members).$schema;
    if (typeof dialect === "string") return siblingsIn(dialect);
  }
  return walk.state(refSiblings).byDefault;
}
