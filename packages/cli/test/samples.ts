export const CLEAN = "openapi: 3.1.0\npaths:\n  /a: {}\n";
export const WARNING = "openapi: 3.1.0\npaths:\n  /a/:id: {}\n";
export const ERROR = "openapi: 3.1.0\npaths:\n  /a/{id: {}\n";

/** A schema in YAML whose one template is written as `scalar`. */
export function schemaWith(scalar) {
  return `$schema: http://json-schema.org/draft-07/schema#\nformat: uri-template\ndefault: ${scalar}\n`;
}

/** The text that a finding underlines. */
export function underlined(text, { line, column, endLine, endColumn }) {
  const lines = text.split(/(?<=\n|\r(?!\n))/);
  const offset = (row, place) => lines.slice(0, row - 1).join("").length + place - 1;
  return text.slice(offset(line, column), offset(endLine, endColumn));
}
