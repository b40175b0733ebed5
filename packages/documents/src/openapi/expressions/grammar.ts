// OpenAPI's runtime expressions:
//   expression = "$url" / "$method" / "$statusCode" / "$request." source / "$response." source
//   source     = "header." token / "query." name / "path." name / "body" [ "#" json-pointer ]
// Quoted strings in an ABNF match in any case.
import type { Span } from "@uri-template-lint/validator";
import {
  capitalize,
  characterAt,
  guess,
  mention,
  nearest,
  quote,
} from "@uri-template-lint/validator/internal";
import type { Fault } from "../../core/fault.ts";

const WHOLE_EXPRESSIONS = ["$url", "$method", "$statusCode"];
const MESSAGES = ["$request", "$response"];
const ROOTS = [...WHOLE_EXPRESSIONS, ...MESSAGES];
const SOURCES = ["header", "query", "path", "body"];

const PLAIN_NAME = /^[a-z_][\w-]*(?:\.[\w-]+)*$/i;

/** Gives an expression the braces of the one that it replaces. */
type Enclose = (expression: string) => string;

function wordAt(text: string, start: number): string {
  return /^\$?\w*/.exec(text.slice(start))?.[0] ?? "";
}

function findKeyword(word: string, keywords: readonly string[]): string | undefined {
  return keywords.find((keyword) => keyword.toLowerCase() === word.toLowerCase());
}

function explainWord(word: string, start: number, what: string, choices: string[]): Fault {
  const at = { start, end: start + Math.max(word.length, 1) };
  const meant = nearest(word, choices);
  return {
    ...at,
    message:
      word === ""
        ? `The ${what} of this runtime expression is missing.`
        : `${quote(word)} is not a ${what} of a runtime expression.`,
    help: meant ? `Write "${meant}".` : `Use one of ${choices.map(quote).join(", ")}.`,
    suggestion: meant === undefined ? undefined : guess(at, meant),
  };
}

/** A name where an expression should stand. Most often it is a member of the body. */
function explainName(name: string, at: Span, message: string, enclose: Enclose): Fault {
  const inBody = `${message}.body#/${name.replaceAll(".", "/")}`;
  const [source, what] = /response/i.test(message)
    ? ["header", "header"]
    : ["query", "query parameter"];
  return {
    ...at,
    message: `${quote(name)} is only a name: a runtime expression also says where its value is.`,
    help: `Write ${quote(enclose(inBody))} for a member of the body, or ${quote(enclose(`${message}.${source}.${name}`))} for a ${what}.`,
    suggestion: guess(at, inBody),
  };
}

function checkBody(text: string, start: number): Fault | undefined {
  const rest = text.slice(start);
  if (!/^(?:$|#$|#\/)/.test(rest)) {
    const at = { start, end: text.length };
    const pointer = `#/${rest.replace(/^[#./]+/, "").replaceAll(".", "/")}`;
    return {
      ...at,
      message: `After "body" comes "#" and a JSON Pointer, not ${quote(rest)}.`,
      help: `Write ${quote(`body${pointer}`)}.`,
      suggestion: guess(at, pointer),
    };
  }
  const tilde = rest.search(/~(?![01])/);
  if (tilde < 0) return undefined;
  const at = { start: start + tilde, end: start + tilde + 1 };
  const message = `In a JSON Pointer, "~" must be followed by "0" or "1".`;
  return { ...at, message, help: `For a tilde itself, write "~0".`, suggestion: guess(at, "~0") };
}

/** Not a source, nor one that is misspelt or cut off. */
function isOnlyName(text: string): boolean {
  const isSource = SOURCES.some((source) => source.startsWith(text.toLowerCase()));
  return (
    /^[a-z_][\w-]*$/i.test(text) && !isSource && nearest(wordAt(text, 0), SOURCES) === undefined
  );
}

function checkSource(text: string, start: number): Fault | undefined {
  const word = wordAt(text, start);
  const source = findKeyword(word, SOURCES);
  if (!source) return explainWord(word, start, "source", SOURCES);
  const end = start + word.length;
  if (source === "body") return checkBody(text, end);
  const name = text.slice(end + 1);
  if (text[end] !== "." || name === "") {
    const message = `"${word}" must be followed by "." and a name.`;
    return { start, end, message, help: `Write it as in "${source}.id".` };
  }
  const bad = source === "header" ? name.search(/[^\w!#$%&'*+\-.^`|~]/) : -1;
  if (bad < 0) return undefined;
  const character = characterAt(name, bad);
  return {
    start: end + 1 + bad,
    end: end + 1 + bad + character.length,
    message: `${capitalize(mention(character))} is not allowed in the name of a header.`,
    help: `To join an expression with other text, put it in braces: "{$request.header.id}/more".`,
  };
}

/** `${request.body#/url}`, with the "$" outside the braces. */
function explainShellForm(text: string, start: number): Fault | undefined {
  const match = /^\$\{\$?([^{}]+)\}/.exec(text.slice(start));
  if (!match) return undefined;
  const { 0: written, 1: content = "" } = match;
  const at = { start, end: start + written.length };
  const isName = PLAIN_NAME.test(content) && nearest(wordAt(content, 0), MESSAGES) === undefined;
  const meant = isName ? `{$request.body#/${content.replaceAll(".", "/")}}` : `{$${content}}`;
  return {
    ...at,
    message: `${quote(written)} is not a runtime expression, whose "$" stands inside the braces.`,
    help: `Write ${quote(meant)}.`,
    suggestion: guess(at, meant),
  };
}

/** Explains text that lacks the `$request.` or the like that every expression begins with. */
function explainBeginning(text: string, start: number, enclose: Enclose): Fault {
  const word = wordAt(text, start);
  const at = { start, end: text.length };
  const written = text.slice(start);
  const bare = written.replace(/^\$/, "");
  const mend = (meant: string, message: string, more = ""): Fault => ({
    ...at,
    message,
    help: `Write ${quote(enclose(meant))}${more}.`,
    suggestion: guess(at, meant),
  });
  if (/^\s+\$/.test(written))
    return mend(written.trim(), "A runtime expression has no space around it.");
  if (/^\s*(?:request|response)\./i.test(written)) {
    return mend(
      `$${written.trim()}`,
      `${quote(written)} lacks the "$" that begins a runtime expression.`,
    );
  }
  if (/^(?:body(?:$|#)|(?:header|query|path)\.[^.])/.test(bare)) {
    const message = `${quote(written)} does not say which message it reads.`;
    return mend(`$request.${bare}`, message, `, or the same with "$response"`);
  }
  // `{url}` is a member of the body sooner than the URL that was just requested.
  const isMisspelt = nearest(word, written === bare ? MESSAGES : ROOTS) !== undefined;
  return PLAIN_NAME.test(bare) && !isMisspelt
    ? explainName(bare, at, "$request", enclose)
    : explainWord(word, start, "beginning", ROOTS);
}

/** Checks the characters of `whole` within the span as one expression. */
export function checkExpression(whole: string, { start, end }: Span): Fault | undefined {
  const text = whole.slice(0, end);
  const enclose = (expression: string): string =>
    whole[start - 1] === "{" ? `{${expression}}` : expression;
  const word = wordAt(text, start);
  const root = findKeyword(word, ROOTS);
  if (!root) return explainShellForm(text, start) ?? explainBeginning(text, start, enclose);
  const next = start + word.length;
  if (MESSAGES.includes(root)) {
    const rest = text.slice(next + 1);
    if (text[next] === "." && isOnlyName(rest))
      return explainName(rest, { start, end }, root, enclose);
    if (text[next] === "." && rest !== "") return checkSource(text, next + 1);
    const message = `"${word}" must be followed by "." and a source.`;
    return { start, end: next, message, help: `Write it as in "${root}.body#/id".` };
  }
  if (next === end) return undefined;
  const help = `To join it with other text, put it in braces: "{${root}}".`;
  return { start: next, end, message: `Nothing may follow "${word}" in its expression.`, help };
}

/** Whether text that may also be a constant, such as `$5` or `$filter`, is meant as an expression. */
export function looksLikeExpression(text: string): boolean {
  const word = wordAt(text, 0);
  if (!word.startsWith("$")) return false;
  const rest = text.slice(word.length);
  if (findKeyword(word, ROOTS)) return /^(?:$|[.#/])/.test(rest);
  return /^\.(?:\w|$)/.test(rest) && nearest(word, MESSAGES) !== undefined;
}

/** `{{name}}` and `${name}` are mended only if what is around their braces goes too. */
function takeInWrapping(fault: Fault, text: string, { start, end }: Span): Fault {
  const isDoubled = text[start - 1] === "{" && text[end] === "}";
  const isWhole = fault.start === start + 1 && fault.end === end - 1;
  if (!isWhole || !fault.suggestion || !(isDoubled || text[start - 1] === "$")) return fault;
  const at = { start: start - 1, end: end + Number(isDoubled) };
  return { ...fault, ...at, suggestion: guess(at, `{${fault.suggestion.text}}`) };
}

/** Checks each pair of braces whose content `isMeant` takes for an expression. */
export function checkEmbedded(text: string, isMeant: (content: string) => boolean): Fault[] {
  const faults: Fault[] = [];
  // A pointer may hold braces of its own, so only "{$" is sure to begin the next expression.
  for (const match of text.matchAll(/\{(?!\{)((?:[^{}]|\{(?!\$)){0,2000})(\}?)/g)) {
    const { 0: written, 1: content = "", 2: closer, index: start } = match;
    if (!isMeant(content)) continue;
    const end = start + written.length;
    const fault = closer
      ? checkExpression(text, { start: start + 1, end: end - 1 })
      : { start, end, message: `${quote(written)} is never closed.`, help: `Add "}" at its end.` };
    if (fault) faults.push(takeInWrapping(fault, text, { start, end }));
  }
  return faults;
}
