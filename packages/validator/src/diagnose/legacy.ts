import { quote } from "../messages/quote.ts";
import type { Diagnostic } from "../types/diagnostics.ts";
import { isExpression } from "./braces.ts";
import { diagnostic, guess, MAX_RECOGNISED_LENGTH, span } from "./fault.ts";

const LEGACY_EXPRESSION = /^-([a-z]+)\|([^|]*)\|([^|]*)$/;

interface Respelling {
  expression: string;
  /** The new operator writes the character that stood before the old expression. */
  replacesLead: boolean;
}

function respell(name: string, glue: string, list: string, lead: string): Respelling | undefined {
  if (name === "join" && (glue === "&" || glue === ";")) {
    const replacesLead = lead === glue || (glue === "&" && lead === "?");
    const operator = replacesLead ? lead : glue === "&" ? "?" : ";";
    return { expression: `{${operator}${list}}`, replacesLead };
  }
  const isPathGlue = glue === "/" || glue === ".";
  if (name === "prefix" && isPathGlue) {
    return { expression: `{${glue}${list}}`, replacesLead: false };
  }
  if (name === "list" || name === "listjoin") {
    if (glue === ",") return { expression: `{${list}}`, replacesLead: false };
    if (isPathGlue && lead === glue) return { expression: `{${glue}${list}*}`, replacesLead: true };
  }
  return undefined;
}

/** Recognises `{-join|&|a,b}` and its kin, from the drafts that came before the RFC. */
export function explainLegacyOperator(
  text: string,
  open: number,
  close: number,
): Diagnostic | undefined {
  if (close - open > MAX_RECOGNISED_LENGTH) return undefined;
  const match = LEGACY_EXPRESSION.exec(text.slice(open + 1, close));
  if (!match) return undefined;
  const [, name = "", glue = "", list = ""] = match;
  const lead = text.charAt(open - 1);
  const today = respell(name, glue, list, lead);
  const at = span(open + 1, open + 2 + name.length);
  const message = `"-${name}" is an operator from a draft that came before RFC 6570.`;
  if (!today || !isExpression(today.expression)) {
    const help = `RFC 6570 has no equivalent. Use one of its operators (+ # . / ; ? &), or build this part in code.`;
    return diagnostic("legacy-operator", at, message, help);
  }
  const dropLead = today.replacesLead ? `, without the ${quote(lead)} before it` : "";
  return diagnostic(
    "legacy-operator",
    at,
    message,
    `Write ${quote(today.expression)}${dropLead}.`,
    guess(span(today.replacesLead ? open - 1 : open, close + 1), today.expression),
  );
}
