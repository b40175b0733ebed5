/** Hides each match behind as many "_", which are valid both as fixed text and in a name. */
export function masking(placeholders: RegExp): (text: string) => string {
  return (text) => text.replace(placeholders, (placeholder) => "_".repeat(placeholder.length));
}
