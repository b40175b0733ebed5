import { quote } from "@uri-template-lint/validator/internal";
import { constantValue, findVariable, isCall, isConcatenation, lastName } from "../ast.ts";
import { type Node, type SourceCode, unwrap } from "../ast.ts";
import { isSound } from "../dialects/index.ts";
import { defineRule } from "../rule.ts";

/** What may stand before a hole that is part of the base URL: a method, a scheme and a host. */
const BASE = /^(?:(?:[a-z]+|\0) )?(?:(?:https?:|wss?:|\0:?)?\/\/[^/?#]*|\0*)$/i;
const CONSTANT_NAME = /^[A-Z][A-Z\d_]+$/;
const ENCODER = /encode|escape|^(?:Number|parseInt|expand)$/i;
/** With no separator before it, such a name brings its own, and so is a piece of the template. */
const PIECE_NAME = /(?:path|route|suffix|query)$/i;
const MAX_STEPS = 20;

function isFixedBinding(node: Node, source: SourceCode): boolean {
  const type = node.type === "Identifier" && findVariable(node, source)?.defs[0]?.type;
  return type === "ImportBinding" || type === "TSEnumName";
}

/** Whether an expression is a constant, is encoded, or is itself a piece of a template. */
function isHarmless(written: Node, source: SourceCode, steps = 0): boolean {
  const node = unwrap(written);
  const all = (nodes: readonly Node[]): boolean =>
    steps < MAX_STEPS && nodes.every((inner) => isHarmless(inner, source, steps + 1));
  if (node.type === "Literal") return true;
  if (node.type === "TemplateLiteral") return all(node.expressions);
  if (node.type === "ConditionalExpression") return all([node.consequent, node.alternate]);
  if (isConcatenation(node) || node.type === "LogicalExpression")
    return all([node.left, node.right]);
  if (isCall(node)) return ENCODER.test(lastName(node.callee) ?? "");
  const name = lastName(node) ?? "";
  if (CONSTANT_NAME.test(name) || /template$/i.test(name)) return true;
  if (node.type === "MemberExpression") {
    const owner = unwrap(node.object);
    return (
      !node.computed && (CONSTANT_NAME.test(lastName(owner) ?? "") || isFixedBinding(owner, source))
    );
  }
  const value = constantValue(node, source);
  return value ? all([value]) : isFixedBinding(node, source);
}

export const noInterpolation = defineRule({
  description: "A `${...}` that puts a value into a template unencoded.",
  severity: "warn",
  offers: {},
  check(site, reporter) {
    const { holes, fragments } = site.text;
    if (site.dialect === "mcp-uri" || holes.length === 0 || !isSound(site)) return;
    const { source } = reporter;
    let before = "";
    for (const [index, hole] of holes.entries()) {
      before += `${index > 0 ? "\0" : ""}${fragments[index]?.text}`;
      const isInExpression = before.lastIndexOf("{") > before.lastIndexOf("}");
      if (hole.parent?.type !== "TemplateLiteral" || isInExpression) continue;
      const isPiece = !/[/=]$/.test(before) && PIECE_NAME.test(lastName(hole) ?? "");
      if (isPiece || BASE.test(before) || isHarmless(hole, source)) continue;
      const position = hole.parent.expressions.indexOf(hole as never);
      const [left, right] = hole.parent.quasis.slice(position);
      const variable = quote(`{${lastName(hole)?.replace(/\W/g, "") || "name"}}`);
      reporter.report(
        [(left ?? hole).range[1] - 2, (right ?? hole).range[0] + 1],
        `This value goes into the template unencoded, so a "/", "#" or "{" in it changes the URI. ` +
          `Write ${variable} and expand it, or use encodeURIComponent.`,
      );
    }
  },
});
