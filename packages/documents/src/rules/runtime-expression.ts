import type { Fault } from "../dialects/fault.ts";
import {
  checkEmbedded,
  checkExpression,
  looksLikeExpression,
} from "../dialects/runtime-expression.ts";
import type { Rule } from "../rule.ts";

function checkBare(text: string): (Fault | undefined)[] {
  return [checkExpression(text, { start: 0, end: text.length })];
}

function findStrayCloser(text: string): Fault | undefined {
  const start = text.search(/[{}]/);
  if (text[start] !== "}") return undefined;
  const help = `Add the "{" before the expression's "$".`;
  return { start, end: start + 1, message: `"}" has no "{" before it.`, help };
}

export const runtimeExpression: Rule = {
  id: "runtime-expression",
  defaultSeverity: "error",
  description: "A malformed runtime expression in a callback key or a Link.",
  checks: {
    callbackKey(site, { report }) {
      const { text, parameterNames } = site;
      const faults = text.startsWith("$")
        ? checkBare(text)
        : [findStrayCloser(text), ...checkEmbedded(text, (name) => !parameterNames.has(name))];
      for (const fault of faults) report(site, fault);
    },
    // A Link's value may be any constant, so only what resembles an expression is held to be one.
    linkValue(site, { report }) {
      const { text } = site;
      const faults = looksLikeExpression(text)
        ? checkBare(text)
        : checkEmbedded(text, looksLikeExpression);
      for (const fault of faults) report(site, fault);
    },
  },
};
