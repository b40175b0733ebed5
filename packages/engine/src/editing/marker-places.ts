// Where a marker is an extension. Elsewhere, other tools would read it as a name or as data.
import type { Key } from "@uri-template-lint/documents/internal";

/** Members whose keys are names that the author chose. */
const NAME_MAPS = new Set<Key>([
  ...["paths", "x-ms-paths", "webhooks", "callbacks", "responses", "content", "headers", "links"],
  ...["parameters", "variables", "schemas", "servers", "channels", "mapping", "pathItems"],
  ...["properties", "patternProperties", "$defs", "definitions", "templatePointers"],
  ...["_links", "_embedded", "_templates", "uriVariables", "hrefVars", "href-vars", "resources"],
]);

/** Members whose values are instances. */
const DATA = new Set<Key>(["example", "x-example", "x-examples", "default", "const", "enum"]);

/** For each step of a path, whether the object that it leads to may take a marker. */
export function markerPlaces(path: readonly Key[]): boolean[] {
  let [isName, isData] = [false, false];
  return path.map((key, index) => {
    const isIndex = typeof key === "number";
    const isKeyword = !isName && !isIndex;
    // OpenAPI wraps each of its `examples` in an object, and JSON Schema does not.
    const isWrapper = key === "examples" && /^(?:value|dataValue)$/.test(String(path[index + 2]));
    const isWrapped = path[index - 2] === "examples" && /^(?:value|dataValue)$/.test(String(key));
    isData ||= isKeyword && (DATA.has(key) || isWrapped || (key === "examples" && !isWrapper));
    isName = isKeyword && (NAME_MAPS.has(key) || isWrapper);
    return !isName && !isData;
  });
}
