const INVISIBLE = /[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/u;
const MAX_QUOTED_LENGTH = 100;

const CHARACTER_NAMES: Readonly<Record<string, string>> = {
  " ": "a space",
  "\t": "a tab",
  "\n": "a line break",
  "\r": "a carriage return",
  '"': "a double quote",
  "\\": "a backslash",
  "\u00a0": "a no-break space",
  "\u200b": "a zero-width space",
  "\ufeff": "a byte-order mark",
  "\ufffd": "the replacement character",
};

/** The whole character at `index`, even when it takes two code units. */
export function characterAt(text: string, index: number): string {
  return String.fromCodePoint(text.codePointAt(index) ?? 0);
}

export function codePointLabel(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Puts the user's text in a message: in quotes, cut when long, and with nothing invisible. */
export function quote(text: string): string {
  let shown = "";
  for (const character of text) {
    if (shown.length >= MAX_QUOTED_LENGTH) return `"${shown}…"`;
    const invisible = character !== " " && INVISIBLE.test(character);
    shown += invisible ? `<${codePointLabel(character)}>` : character;
  }
  return `"${shown}"`;
}

/** Names one character for the middle of a sentence, with its code point unless it is plain. */
export function mention(character: string): string {
  const name = CHARACTER_NAMES[character];
  if (character >= " " && character <= "~") return name ?? quote(character);
  const label = codePointLabel(character);
  if (name) return `${name} (${label})`;
  if (/\p{Cs}/u.test(character)) return `half of a surrogate pair (${label})`;
  return INVISIBLE.test(character) ? `the character ${label}` : `"${character}" (${label})`;
}

export function capitalize(phrase: string): string {
  return phrase.charAt(0).toUpperCase() + phrase.slice(1);
}
