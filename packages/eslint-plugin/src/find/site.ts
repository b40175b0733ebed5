import type { Node } from "../ast.ts";
import type { Dialect } from "../dialects/dialect.ts";
import type { Text } from "../text/evaluate.ts";
import type { Stretch } from "../text/stretches.ts";
import type { Key } from "../values/keys.ts";

/** What gives a template its values. */
export interface Values {
  /** Undefined where the call gives none. */
  readonly node: Node | undefined;
  /** Where to report a missing value, if there is no `node`. */
  readonly anchor: Node;
  /** Whether a path variable that it leaves out stays without a value. */
  readonly isComplete: boolean;
  /** Whether a key that is no variable has another use. */
  readonly allowsOthers: boolean;
  /** Whether such a key is encoded into the query. */
  readonly encodesOther?: (name: string) => boolean;
  /** Whether an option may stop the values from being encoded. */
  readonly mayStayRaw?: boolean;
  /** The `params.query` of openapi-fetch, where a path's value is easily put by mistake. */
  readonly query?: Node;
}

/** What other code does with a template's variables. */
export interface Uses {
  readonly values?: readonly Values[];
  /** Lists of names that must be variables, such as those that an MCP handler reads. */
  readonly names?: readonly (readonly Key[])[];
}

/** An expression that is taken for a template, or with no dialect one to be left alone. */
export interface Candidate extends Uses {
  readonly node: Node;
  readonly dialect: Dialect | undefined;
  /** A further condition on the text, with a NUL for each hole. */
  readonly accepts?: (outline: string) => boolean;
  /** The expression that gives the parsed template, which other calls may use. */
  readonly parsedBy?: Node;
  readonly reservedOperators?: boolean;
  readonly isOpenEnded?: boolean;
}

export interface Site extends Candidate {
  readonly dialect: Dialect;
  readonly text: Text;
  /** Whether it is one of several strings that the expression may give. */
  readonly hasAlternatives: boolean;
  /** Whether it is an entry of a table, which the values at hand may never meet. */
  readonly isInTable: boolean;
  readonly stretches: readonly Stretch[];
}
