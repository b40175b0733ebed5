/** An escape of a letter, a digit or one of `#$-./:_`, or YAML's escaped line break. */
const WORD_ESCAPE =
  /\\(?:(?:x|u00|U000000)(2[34d-fD-F]|3[\daA]|[46][\da-fA-F]|[57][\daAfF])|(?:\r\n?|\n)\s*)/g;

/** To look for these is quicker than to run the pattern. */
const OPENINGS = ["\\u00", "\\x", "\\U", "\\\n", "\\\r"];

/** The text with the escapes undone that may hide a word, or undefined if it has none. */
export function withWordsUnescaped(text: string): string | undefined {
  const plain = OPENINGS.some((opening) => text.includes(opening))
    ? text.replace(WORD_ESCAPE, (_, hex?: string) =>
        hex ? String.fromCharCode(parseInt(hex, 16)) : "",
      )
    : text;
  return plain.length < text.length ? plain : undefined;
}
