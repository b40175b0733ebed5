// Braces that a deployment tool fills in before anyone reads the document.
import type { Span } from "@uri-template-lint/validator";
import type { Names } from "./names.ts";

const TOOL_PLACEHOLDER = new RegExp(
  [
    // CloudFormation, Terraform and shells; the Serverless Framework nests them.
    String.raw`\$\{(?:[^{}]|\{[^{}]+\}){1,300}\}`,
    // CloudFormation's pseudo parameters, as some plugins write them.
    String.raw`#?\{AWS::\w+\}`,
    // Helm and Jinja. A bare `{{name}}` is sooner a variable with a brace too many.
    String.raw`\{\{(?! *[\w-]+ *\}\})[^{}]{1,300}\}\}`,
  ].join("|"),
  "g",
);

/** A `${name}` whose name is declared is a "$" and a placeholder of the format itself. */
export function findToolPlaceholders(text: string, declared: Names | undefined): Span[] {
  if (!text.includes("{")) return [];
  return [...text.matchAll(TOOL_PLACEHOLDER)]
    .filter(([written]) => !declared?.has(written.slice(written.indexOf("{") + 1, -1)))
    .map(({ 0: written, index }) => ({ start: index, end: index + written.length }));
}

/** The spans that begin outside all of `others`. Both lists are in order. */
export function outside<Item extends Span>(
  spans: readonly Item[],
  others: readonly Span[],
): Item[] {
  let next = 0;
  return spans.filter(({ start }) => {
    while ((others[next]?.end ?? Infinity) <= start) next++;
    return start < (others[next]?.start ?? Infinity);
  });
}
