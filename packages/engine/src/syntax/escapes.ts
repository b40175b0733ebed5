const ASCII_ESCAPE = /\\(?:(?:x|u00|U000000)([2-7][\da-fA-F])|(?:\r\n?|\n)\s*)/g;

/** Whether escapes, or YAML's escaped line breaks, spell one of the words. */
export function mayEscapeWords(text: string, words: readonly string[]): boolean {
  if (!text.includes("\\")) return false;
  const plain = text.replace(ASCII_ESCAPE, (_, hex?: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : "",
  );
  return plain.length < text.length && words.some((word) => plain.includes(word));
}
