import type { Fault } from "../../core/fault.ts";
import { defineSite, type Text } from "../../core/site.ts";

/** Text that is, or may hold, runtime expressions. Each format has its own grammar for them. */
export interface ExpressionSite extends Text {
  readonly findFaults: () => readonly (Fault | undefined)[];
  /** The kind of template that it is, if it stands for a URL. */
  readonly listedAs?: string;
}

export const expressionSite = defineSite<ExpressionSite>((text) =>
  text.listedAs === undefined ? undefined : { text, kind: text.listedAs, grammar: "expression" },
);
