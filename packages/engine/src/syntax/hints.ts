// Causes of a syntax error that the parsers' own messages do not name.
import type { SyntaxFault } from "./types.ts";

export function hintFor(
  { span }: SyntaxFault,
  text: string,
  isLegacy: boolean,
): string | undefined {
  if (/^\s*```/.test(text)) return "Remove the Markdown fence (```) around the document.";
  // YAML often stumbles one line after the cause.
  const lines = text
    .slice(Math.max(0, span.start - 200), span.end)
    .split("\n")
    .slice(-2);
  if (lines.some((line) => /(?:^ *|:)\u00a0/.test(line))) {
    return "This line or the one above has a no-break space (U+00A0) where a space belongs.";
  }
  return isLegacy
    ? "The file is not UTF-8, so it was read as Windows-1252. Save it as UTF-8."
    : undefined;
}
