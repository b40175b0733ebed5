import { scanVarname } from "../grammar/scanner.ts";
import { isVarname, toHalfWidth, toVarname } from "../grammar/spelling.ts";
import { capitalize, characterAt, mention, quote } from "../messages/quote.ts";
import type { Diagnostic } from "../types/diagnostics.ts";
import type { Operator, Span } from "../types/syntax.ts";
import { isExpression } from "./braces.ts";
import { diagnostic, guess, MAX_RECOGNISED_LENGTH, skip, span } from "./fault.ts";
import { isBaseUrl, isNamed, renamed } from "./foreign/meaning.ts";
import { explainPercent } from "./literal.ts";

/** As servers name parameters: `sort-by`, `$top`, `@type`, `where[id]`, or in any alphabet. */
const PARAMETER = /^[$@]?[\p{L}\p{M}\p{N}_.%~@-]+(?:\[[\p{L}\p{N}_.$-]*\])*$/u;
/** A name that is not written into the URI has fewer reasons to hold punctuation. */
const WORD = /^[\p{L}\p{M}\p{N}_.%-]+(?:\[(?:\p{L}[\p{L}\p{N}_-]*)?\])*$/u;

const RULE = `A name has only letters, digits, "_", "." and percent-encoded characters.`;

type Remedy = [help: string, replacement?: string];

function splitNames(name: string, operator: Operator): Remedy | undefined {
  // `{user id}` is one name and `{a|b}` a choice, unless an operator asks for a list.
  if (operator === "" || operator === "+") return undefined;
  const glue = isNamed(operator) ? /\s*[&;|?]\s*|\s+/ : /\s+|[&;/]/;
  const names = name.split(glue);
  const isFit = (item: string): boolean =>
    isVarname(item) || (isNamed(operator) && PARAMETER.test(item));
  if (names.length < 2 || !names.every(isFit)) return undefined;
  const list = names.map(toVarname).join(",");
  const orOne = /^[^&;|?/]*$/.test(name)
    ? ` For one name, write ${quote(toVarname(name) ?? "")}.`
    : "";
  return [`Separate variables with commas: ${quote(list)}.${orOne}`, list];
}

function findRemedy(name: string, operator: Operator): Remedy {
  const encoded = name.length <= MAX_RECOGNISED_LENGTH ? toVarname(name) : undefined;
  if (encoded === undefined) return [RULE];
  const visible = name.replace(/\p{C}/gu, "");
  if (visible !== name) return ["Remove it.", isVarname(visible) ? visible : undefined];
  const narrow = toHalfWidth(name).replaceAll(" ", "");
  if (toHalfWidth(name) !== name && isExpression(`{${operator}${narrow}}`)) {
    return [`Write ${quote(narrow)}, in ASCII.`, narrow];
  }
  const list = splitNames(name, operator);
  if (list) return list;
  if (!isNamed(operator)) {
    // The marks of PHP and of prose, and a call that encodes as expansion does.
    const bare = name.replace(/^\$|^<(.+)>$|^(?:encodeURIComponent|quote)\((.+)\)$/, "$1$2");
    const plain = renamed(bare);
    if (plain) return [`Rename the variable ${quote(plain)}.`, plain];
  }
  if (!(isNamed(operator) ? PARAMETER : WORD).test(name)) return [RULE];
  return [`Write ${quote(encoded)}, and use that spelling as the value's key.`, encoded];
}

/** Explains a non-empty name that is not a `varname`. */
export function explainName(text: string, at: Span, operator: Operator): Diagnostic {
  const name = text.slice(at.start, at.end);
  let offset = scanVarname(name, 0);
  // In `a.-b` the dot is fine once the hyphen is mended.
  if (offset > 0 && /^\.[^.]/s.test(name.slice(offset, offset + 2))) offset++;
  const start = at.start + offset;
  const character = characterAt(text, start);

  if (character === "%") return explainPercent(start);
  if (character === ".") {
    return diagnostic(
      "misplaced-dot",
      span(start, skip(text, start, at.end, /\./)),
      `A dot in a variable name must stand alone between two other characters.`,
      `Remove the extra dot, or write it as "%2E".`,
    );
  }

  const [help, remedy] = findRemedy(name, operator);
  const isBase =
    name.startsWith("$") &&
    text[at.end] === "}" &&
    operator === "" &&
    remedy !== undefined &&
    isBaseUrl(text, span(at.start - 1, at.end + 1), remedy);
  return diagnostic(
    "invalid-name-character",
    span(start, start + character.length),
    `${capitalize(mention(character))} is not allowed in a variable name.`,
    isBase ? `Write ${quote(`{+${remedy}}`)}.` : help,
    remedy === undefined ? undefined : guess(at, isBase ? `+${remedy}` : remedy),
  );
}
