import { library } from "../libraries.ts";
import { nextToken, scanJson } from "./json-positions.ts";
import { type ParsedDocument, SyntaxFault } from "./types.ts";

const CAUSES: Readonly<Record<string, string>> = {
  InvalidSymbol: "this is not a value; keys and strings need double quotes",
  InvalidNumberFormat: "this is not a number",
  PropertyNameExpected: "a key in double quotes belongs here",
  ValueExpected: "a value belongs here",
  ColonExpected: "a colon is missing before this",
  CommaExpected: "a comma is missing before this",
  CloseBraceExpected: `a closing "}" is missing`,
  CloseBracketExpected: `a closing "]" is missing`,
  EndOfFileExpected: "there is more text after the end of the document",
  UnexpectedEndOfComment: "this comment is never closed",
  UnexpectedEndOfString: "this string is not closed on its line",
  UnexpectedEndOfNumber: "this number is incomplete",
  InvalidUnicode: `a "\\u" in this string lacks its four hexadecimal digits`,
  InvalidEscapeCharacter: `this string has an unknown escape; write a backslash as "\\\\"`,
  InvalidCharacter: "this string has a control character, such as a tab, that needs an escape",
};

/** Leaves out comments and trailing commas, or throws at the first real fault. */
function toStrictJson(text: string): string {
  const { visit, printParseErrorCode } = library("jsonc-parser");
  const cuts: [start: number, end: number][] = [];
  visit(
    text,
    {
      onComment: (offset, length) => void cuts.push([offset, offset + length]),
      onSeparator(separator, offset) {
        const isTrailing = separator === "," && /[\]}]/.test(text.charAt(nextToken(text, offset)));
        if (isTrailing) cuts.push([offset, offset + 1]);
      },
      onError(code, offset, length) {
        const name = printParseErrorCode(code);
        throw new SyntaxFault(`Invalid JSON: ${CAUSES[name] ?? name}.`, offset, length);
      },
    },
    { allowTrailingComma: true },
  );
  const kept = cuts.map(([start], index) => text.slice(cuts[index - 1]?.[1] ?? 0, start));
  return kept.join("") + text.slice(cuts.at(-1)?.[1] ?? 0);
}

export function parseJson(text: string): ParsedDocument {
  // This checks the depth, before any memory goes into values.
  const syntax = scanJson(text);
  try {
    return { value: JSON.parse(text), syntax };
  } catch {
    return { value: JSON.parse(toStrictJson(text)), syntax };
  }
}
