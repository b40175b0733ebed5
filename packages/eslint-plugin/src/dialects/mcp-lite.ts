// mcp-lite drops the first `{?…}`, and makes a named group of a regular expression of each other one.
import { quote } from "@uri-template-lint/validator/internal";
import type { Dialect, Problem } from "./dialect.ts";
import { mcpFramework } from "./mcp.ts";

const GROUP_NAME = /^[a-z_]\w*$/i;

function findUnusable(text: string): Problem[] {
  const expressions = mcpFramework.expressions(text) ?? [];
  const query = expressions.find(({ operator }) => operator === "?");
  const seen = new Set<string>();
  return expressions.flatMap(({ start, end }) => {
    const written = text.slice(start, end);
    const isRepeated = seen.size === seen.add(written).size;
    const isPlain = GROUP_NAME.test(written.slice(1, -1));
    if (start === query?.start || (isPlain && !isRepeated)) return [];
    const help = isPlain
      ? "Use each name once."
      : `It knows only "{name}", with letters, digits and "_", and one "{?a,b}".`;
    return { start, end, message: `mcp-lite throws on ${quote(written)}.`, help };
  });
}

export const mcpLite: Dialect = {
  ...mcpFramework,
  faults(stretch, options) {
    const faults = mcpFramework.faults(stretch, options);
    return faults.length > 0 ? faults : findUnusable(stretch.text);
  },
};
