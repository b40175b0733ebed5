// Literals that nothing marks, but that can only be meant as templates.
import { isValid } from "@uri-template-lint/validator";
import { findVariable, isCall, isConcatenation, lastName, type Node } from "../ast.ts";
import { soleDeclarator, type SourceCode, usesOf, withWrappers } from "../ast.ts";
import type { Candidate } from "./site.ts";

/** A scheme, a path, or a variable or a hole that stands for the base. */
const URL_START = /^(?:[a-z][a-z\d+.-]*:\/\/|\/(?![/*]?\s)|(?:\0|\{\+?\w+\})[/{])/i;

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

/** A call that tests a string, or looks for it as a piece of another. */
const LEAVES_ALONE =
  /^(?:is[A-Z]|validate|test$|RegExp$|match|replace|search$|split$|includes$|(?:last)?[iI]ndexOf$|(?:starts|ends)With$|toContain|toMatch$|toThrow)/;

function isShapedLikeTemplate(outline: string): boolean {
  if (!URL_START.test(outline) || OTHER_LANGUAGES.some((pattern) => pattern.test(outline))) {
    return false;
  }
  // White space outside braces is prose, and a star there is a glob.
  if (/[\s*]/.test(outline.replace(/\{[^{}]*\}|\{[?&][\w*, ]*$/g, ""))) return false;
  if (/\{[?&] ?[\w$%]/.test(outline)) return true;
  const complete = /\{[^{},]+\}/.exec(outline);
  // Braces within braces are a pattern, a glob or a query language.
  const isNested = outline.replace(/\{[^{}]*\}/g, "").includes("}");
  if (!complete || isNested || !isValid(complete[0])) return false;
  return /\{[+#./;]?\w[^{}]*(?:\{|$)/.test(outline.slice(complete.index + 1));
}

/** Whether code may add to the string, so that an expression left open at its end is no fault. */
export function mayGrow(node: Node, source: SourceCode): boolean {
  return usesOf(node, source).some(({ parent }) => {
    if (parent?.type === "VariableDeclarator" && parent.id.type === "Identifier") {
      return !soleDeclarator(findVariable(parent.id, source));
    }
    if (parent?.type === "AssignmentExpression") {
      return parent.operator === "+=" || parent.left.type === "Identifier";
    }
    if (parent?.type === "ArrayExpression") {
      return usesOf(parent, source).some((use) => use.parent && lastName(use.parent) === "join");
    }
    if (parent?.type === "ConditionalExpression") return mayGrow(parent, source);
    const method = isCall(parent) ? parent.callee : parent;
    const isJoined = isConcatenation(parent) || parent?.type === "TemplateLiteral";
    return (
      isJoined || (method !== undefined && /^(?:concat|push|append)$/.test(lastName(method) ?? ""))
    );
  });
}

export function findByShape(literal: Node, source: SourceCode): Candidate[] {
  let node = withWrappers(literal);
  while (isConcatenation(node.parent)) node = withWrappers(node.parent);
  if (node.parent?.type === "TaggedTemplateExpression") return [];
  const isTested = usesOf(node, source).some(
    ({ parent }) => isCall(parent) && LEAVES_ALONE.test(lastName(parent.callee) ?? ""),
  );
  if (isTested) return [];
  return [
    { node, dialect: "rfc6570", accepts: isShapedLikeTemplate, isOpenEnded: mayGrow(node, source) },
  ];
}
