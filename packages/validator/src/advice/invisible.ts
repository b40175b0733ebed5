import { diagnostic, guess, span } from "../diagnose/fault.ts";
import { capitalize, mention, quote } from "../messages/quote.ts";
import type { Diagnostic } from "../types/diagnostics.ts";

const INVISIBLE = /[\p{Z}\p{Default_Ignorable_Code_Point}]/gu;
const JOINER_OR_SELECTOR = /\p{Join_Control}|\p{Variation_Selector}/u;

/** Joiners and variation selectors are ordinary spelling in Persian, Indic scripts and emoji. */
function isSpelling(text: string, character: string, index: number): boolean {
  const isKeycap = text[index + 1] === "\u20e3";
  return JOINER_OR_SELECTOR.test(character) && (text.charCodeAt(index - 1) > 0x7f || isKeycap);
}

export function* adviseInvisible(text: string): Generator<Diagnostic> {
  for (const { 0: character, index } of text.matchAll(INVISIBLE)) {
    if (isSpelling(text, character, index)) continue;
    const at = span(index, index + character.length);
    const effect = /\p{Bidi_Control}/u.test(character)
      ? "changes the direction in which the text is shown"
      : "cannot be seen";
    yield diagnostic(
      "invisible-character",
      at,
      `${capitalize(mention(character))} ${effect}, but is part of the URI.`,
      `Remove it. If it is meant, write it as ${quote(encodeURIComponent(character))}.`,
      guess(at, ""),
    );
  }
}
