import { parseJson } from "./json.ts";
import { type ParsedDocument, SyntaxFault } from "./types.ts";
import { parseYaml } from "./yaml.ts";

const LOOKS_LIKE_JSON = /^\s*(?:[[{]|\/[/*])/;

const DESCRIPTION_MARKS = [
  /^["']?(?:openapi|swagger|asyncapi)["']?[ \t]*:[ \t]*["']?[23]\.\d/m,
  /^["']?\$schema["']?[ \t]*:[ \t]*["']?https?:\/\/json-schema\.org\//m,
];
const JSON_DESCRIPTION_MARKS = [
  /["'](?:openapi|swagger|asyncapi)["']\s*:\s*["']?[23]\.\d/,
  /"\$schema"\s*:\s*"https?:\/\/json-schema\.org\//,
];

/** Whether text that cannot be parsed is plainly an API description or a schema. */
export function looksLikeDescription(text: string): boolean {
  const isJson = /^\s*(?:\{\s*["'/]|\/[/*])/.test(text);
  // Helm and Jinja files become YAML only when they are rendered.
  if (
    /^[ \t]*(?:\{\{|\{%)/m.test(text) &&
    /\{\{-? *(?:if|range|include|end|with)\b|\{%/.test(text)
  ) {
    return false;
  }
  return (isJson ? JSON_DESCRIPTION_MARKS : DESCRIPTION_MARKS).some((mark) => mark.test(text));
}

/** The content decides between JSON and YAML. The name only chooses whose error to show. */
export function parseText(text: string, name: string): ParsedDocument[] {
  const zero = text.slice(0, 100).indexOf("\0");
  if (zero >= 0) {
    const help = "Save it as JSON or YAML in UTF-8.";
    throw new SyntaxFault("The file is not text in UTF-8, UTF-16 or Windows-1252.", zero, 1, help);
  }
  if (!LOOKS_LIKE_JSON.test(text)) return parseYaml(text);
  try {
    return [parseJson(text)];
  } catch (jsonFault) {
    if (/\.jsonc?$/i.test(name)) throw jsonFault;
    try {
      return parseYaml(text);
    } catch (yamlFault) {
      throw /\.ya?ml$/i.test(name) ? yamlFault : jsonFault;
    }
  }
}
