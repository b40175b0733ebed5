import { calleeName, isCall, isConcatenation, lastName, type Node } from "../ast.ts";
import type { SourceCode } from "../ast.ts";
import { resolve } from "../resolve/constants.ts";
import { evaluate, outlineOf } from "../text/evaluate.ts";

const ENCODER = /^encodeURI(?:Component)?$/;

function partsOf(node: Node): readonly (Node | null)[] {
  if (node.type === "TemplateLiteral") return node.expressions;
  if (node.type === "ArrayExpression") return node.elements;
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate];
  if (isConcatenation(node) || node.type === "LogicalExpression") return [node.left, node.right];
  if (!isCall(node) || node.callee.type !== "MemberExpression") return [];
  if (calleeName(node) === "join") return [node.callee.object];
  const [mapper] = calleeName(node) === "map" ? node.arguments : [];
  return mapper ? [mapper.type === "ArrowFunctionExpression" ? mapper.body : mapper] : [];
}

/** A URL that is a value in another one has its own parts encoded twice, and rightly. */
function isUrl(node: Node, source: SourceCode): boolean {
  return /:\/\/|[?&][^=]*=/.test(outlineOf(evaluate(node, source)));
}

/** The name of the function that has percent-encoded a value, or a part of it. */
export function encoderOf(value: Node, source: SourceCode): string | undefined {
  const seen = new Set([value]);
  for (const written of seen) {
    const node = resolve(written, source);
    const name = isCall(node) ? calleeName(node) : lastName(node);
    if (name !== undefined && ENCODER.test(name)) return name;
    if (!isUrl(node, source)) for (const part of partsOf(node)) if (part) seen.add(part);
  }
  return undefined;
}
