// Literals that nothing marks, but that can only be meant as templates.
import { calleeName, isCall, isConcatenation, type Node, type SourceCode } from "../ast.ts";
import { withWrappers } from "../ast.ts";
import { METHOD_PREFIX } from "../dialects/routes.ts";
import { bracesOnly, unknown } from "../dialects/unknown.ts";
import { originOf } from "../resolve/origin.ts";
import { usesOf } from "../resolve/uses.ts";
import { evaluate, outlineOf } from "../text/evaluate.ts";
import { mayGrow } from "./growth.ts";
import { isForPeople, isNamedBad } from "./intent.ts";
import type { Candidate } from "./site.ts";
import { isUsedAsUrl } from "./surroundings.ts";

/** A scheme, a path, or a variable or a hole that stands for the base. */
const URL_START = /^(?:[a-z][a-z\d+.-]*:\/\/|\/(?![/*]?\s)|(?:\0|\{\+?\w+\})[/{])/i;
const RELATIVE_START = /^(?:[\w.-]+|\{\+?\w+)[/{]/;
/** A scheme such as MCP servers make up. An HTTP URL is too common in tests to be sure of. */
const OWN_SCHEME = /^(?!http)[a-z][a-z\d+.-]*:\/\//i;

const OTHER_LANGUAGES = [
  // Regular expressions, JSON, markup and text of several lines.
  /[\\^|"<>`\r\n]|\(\?|\$$|\.[*+]/,
  // Mustache and its kin, and a shell's or JavaScript's placeholder.
  /\{[{%]|\}\}|\$\{/,
  // Routes of Express.
  /[/{.]:[a-z_]/i,
  // Map tiles.
  /\{z\}/,
];

const QUERY_EXPRESSION = /\{[?&] ?[\w$%]/;
/** Beside a lone brace, these show a template: another expression, or a name of some length. */
const SURE_SIGNS = /\{[+#./;]?[\w%][\w%.-]*(?::\d+|\*)?\}|[/=]\{\+?[a-z_][\w-]+(?![\w,-])/i;
const FILE_MODULE = /^(?:node:)?(?:path|fs)[#/]|glob|match#/;

const CLOSED = /\{[^{}]*\}/g;
const UNCLOSED = /\{(?:[?&][\w*, ]*$|[+#./;?&]?[a-z_%][\w%.,*-]*)/gi;

/** A call that tests a string, or looks for it as a piece of another. */
const LEAVES_ALONE =
  /^(?:is[A-Z]|validate|test$|RegExp$|match|replace|search$|split$|includes$|(?:last)?[iI]ndexOf$|(?:starts|ends)With$|toContain$|toMatch$|toThrow)/;

function isOtherText(outline: string): boolean {
  // White space outside braces is prose, and a star there is a glob.
  const outside = outline.replace(CLOSED, "_").replace(UNCLOSED, "_");
  return /[\s*]/.test(outside) || OTHER_LANGUAGES.some((pattern) => pattern.test(outline));
}

/** Whether a name has a brace on one side only. */
function hasLoneBrace(outline: string): boolean {
  const rest = outline.replace(CLOSED, "_");
  if (rest.includes("{")) return !rest.includes("}") && rest.search(UNCLOSED) >= 0;
  return /\/[a-z_][\w-]*\}/i.test(rest);
}

/** Whether a call tests the string, or takes it for the name of a file. */
function isNoUrlTo(call: Node | undefined, source: SourceCode): boolean {
  if (!isCall(call)) return false;
  return (
    LEAVES_ALONE.test(calleeName(call)) || FILE_MODULE.test(originOf(call.callee, source) ?? "")
  );
}

function wholeString(literal: Node): Node {
  let node = withWrappers(literal);
  while (isConcatenation(node.parent)) node = withWrappers(node.parent);
  return node;
}

function findInString(node: Node, source: SourceCode): Candidate[] {
  if (node.parent?.type === "TaggedTemplateExpression") return [];
  const written = outlineOf(evaluate(node, source));
  const outline = written.replace(METHOD_PREFIX, "");
  const isUrl = URL_START.test(outline);
  const isSure = isUrl && QUERY_EXPRESSION.test(outline);
  const isSlip = (isUrl || RELATIVE_START.test(outline)) && hasLoneBrace(outline);
  if ((!isSure && !isSlip) || isOtherText(outline)) return [];

  const uses = usesOf(node, source);
  const isTested = uses.some(({ parent }) => isNoUrlTo(parent, source));
  const isOnlyShown = isForPeople(node) || (uses.length > 1 && uses.slice(1).every(isForPeople));
  if (isTested || isOnlyShown || isNamedBad(node)) return [];
  const speaksForItself =
    isSure ||
    outline !== written ||
    OWN_SCHEME.test(outline) ||
    (isUrl && SURE_SIGNS.test(outline));
  if (!speaksForItself && !isUsedAsUrl(node, outline, source)) return [];
  return [{ node, dialect: isSure ? unknown : bracesOnly, isOpenEnded: mayGrow(node, source) }];
}

export function findByShape(literals: readonly Node[], source: SourceCode): Candidate[] {
  return [...new Set(literals.map(wholeString))].flatMap((node) => findInString(node, source));
}
