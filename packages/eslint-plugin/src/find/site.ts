import type { Node } from "../ast.ts";
import type { Text } from "../text/evaluate.ts";
import type { Stretch } from "../text/stretches.ts";

/**
 * Who reads the string. An `octokit-route` may begin with a method and an `octokit-url` may not.
 * An `mcp-resource` is also matched against URIs, and an `mcp-uri` is never expanded at all.
 */
export type DialectName =
  | "rfc6570"
  | "octokit-route"
  | "octokit-url"
  | "openapi-fetch"
  | "mcp"
  | "mcp-resource"
  | "mcp-uri";

/** An expression that gives a template its values. */
export interface Values {
  readonly node: Node;
  /** Whether a path variable that it leaves out stays without a value. */
  readonly isComplete: boolean;
  /** Whether a key that is no variable has another use. */
  readonly allowsOthers: boolean;
}

/** An expression that is taken for a template, or with no dialect one to be left alone. */
export interface Candidate {
  readonly node: Node;
  readonly dialect: DialectName | undefined;
  /** A further condition on the text, with a NUL for each hole. */
  readonly accepts?: (outline: string) => boolean;
  readonly values?: readonly Values[];
  /** The list of arguments that an MCP resource template declares. */
  readonly declared?: Node;
  readonly reservedOperators?: boolean;
  readonly isOpenEnded?: boolean;
}

export interface Site extends Candidate {
  readonly dialect: DialectName;
  readonly text: Text;
  /** Whether it is one of several strings that the expression may give. */
  readonly hasAlternatives: boolean;
  readonly stretches: readonly Stretch[];
}
