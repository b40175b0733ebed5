import type { Node } from "../../core/node.ts";
import { defineSite, type Text } from "../../core/site.ts";
import type { Names, Use } from "../names.ts";

/** The names that may stand in a template. */
export interface Declarations {
  /** The nearest first. Undefined when more names may lie out of reach. */
  readonly scopes: readonly Names[] | undefined;
  /** Ends the sentence "x is not …", as `among this table's columns` does. */
  readonly where: string;
  /** The help for a name that is like none of them. */
  readonly howToDeclare: string;
  /** The help for a name that is declared elsewhere, which no new spelling would mend. */
  readonly explainElsewhere?: (name: string) => string | undefined;
  /** A name as it must be written in the template. */
  readonly spell: (name: string) => string;
  /** Only these names are compared, as another site answers for the rest. */
  readonly only?: Names;
  /** Other words for the declared names, which a template may not use. */
  readonly aliases?: ReadonlyMap<string, string>;
}

export interface DeclaringTemplate {
  readonly text: Text;
  /** Undefined for a broken template, whose names cannot be trusted. */
  readonly uses: readonly Use[] | undefined;
  readonly declarations: Declarations;
}

/** Templates, and the declarations that are there for them alone. */
export interface VariablesSite {
  readonly templates: readonly DeclaringTemplate[];
  /** Each name that one of the templates should use, with the node that declares it. */
  readonly own?: ReadonlyMap<string, Node>;
}

export const variablesSite = defineSite<VariablesSite>();

/** A disagreement that only one format can have. */
export interface MismatchSite {
  readonly text: Text;
  readonly message: string;
  readonly help: string;
}

export const mismatchSite = defineSite<MismatchSite>();
