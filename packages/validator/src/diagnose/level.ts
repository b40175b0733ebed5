import { operatorLevel } from "../grammar/scanner.ts";
import { quote } from "../messages/quote.ts";
import type { Diagnostic } from "../types/diagnostics.ts";
import type { Expression, Level } from "../types/syntax.ts";
import { diagnostic, span } from "./fault.ts";

/** Points at what makes a well-formed expression need more than `limit`: its highest feature. */
export function explainLevel(text: string, expression: Expression, limit: Level): Diagnostic {
  const { operator, variables, start } = expression;
  const report = (from: number, to: number, what: string, level: Level, how: string): Diagnostic =>
    diagnostic(
      "level-exceeded",
      span(from, to),
      `${what} needs level ${level}, but the limit is level ${limit}.`,
      `${how}, or raise the limit.`,
    );

  const modified = variables.find(({ explode, prefix }) => explode || prefix !== undefined);
  if (modified) {
    const from = modified.start + modified.name.length;
    const what = `The modifier ${quote(text.slice(from, modified.end))}`;
    return report(from, modified.end, what, 4, "Remove the modifier");
  }
  const needed = operatorLevel(text.charCodeAt(start + 1));
  const second = variables[1];
  if (second && limit < 3 && needed < 3) {
    const how = "Give each variable an expression of its own";
    return report(second.start - 1, second.start, "A list of variables", 3, how);
  }
  const how = "Write the punctuation as literal text around plain variables";
  return report(start + 1, start + 2, `The operator ${quote(operator)}`, needed, how);
}
