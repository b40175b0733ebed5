// Whether the code around a string says that it is a URL or a route.
import { calleeName, isCall, isFunction, isStringLiteral, keyName, lastName } from "../ast.ts";
import { memberAround, nameAndValue, type Node, propertyValue } from "../ast.ts";
import { type Call, type SourceCode, withWrappers } from "../ast.ts";
import { HTTP_METHOD } from "../dialects/routes.ts";
import { usesOf } from "../resolve/uses.ts";

const URL_WORD =
  /(?:^|_|\b)(?:ur[il]|href|path(?:name)?|route|endpoint|template|tpl|link|api|resource|expand(?:er)?|interpolate|fetch)s?(?:[_\d]|\b)/;

/** Far enough for `routes = { pets: { get: ["/pets/{id}"] } }`. */
const MAX_LEVELS = 3;

function isUrlName(name: string | undefined): boolean {
  return URL_WORD.test(name?.replace(/(?<=[a-z\d])(?=[A-Z])/g, "_").toLowerCase() ?? "");
}

function isMethod(name: string | undefined): boolean {
  return HTTP_METHOD.test(name?.toUpperCase() ?? "");
}

function isUrlArgument(node: Node, call: Call, outline: string): boolean {
  const name = calleeName(call);
  const position = call.arguments.indexOf(node as never);
  const [previous, next] = [call.arguments[position - 1], call.arguments[position + 1]];
  if (isUrlName(name) || (isMethod(name) && position === 0)) return true;
  if (isStringLiteral(previous) && isMethod(previous.value)) return true;
  // As in `fill("/pets/{id", { id })`.
  if ((outline.match(/(?<=\{\W?)[\w-]+/g) ?? []).some((key) => propertyValue(next, key)))
    return true;
  // As in `expect(link.href).toBe("/pets/{id")`.
  const receiver = call.callee.type === "MemberExpression" ? call.callee.object : undefined;
  const [actual] = isCall(receiver) ? receiver.arguments : position > 0 ? call.arguments : [];
  return actual !== undefined && !isStringLiteral(actual) && isUrlName(lastName(actual));
}

function functionName(node: Node): string | undefined {
  let step: Node | undefined = node;
  while (step && !isFunction(step)) step = step.parent;
  const holder = step?.parent;
  if (holder?.type === "MethodDefinition") return keyName(holder.key, holder.computed);
  return step?.id?.name ?? (holder && nameAndValue(holder)[0]);
}

function isHeldAsUrl(use: Node, outline: string, level: number): boolean {
  const { parent } = use;
  if (!parent) return false;
  const climb = (outer: Node, levels = 0): boolean =>
    level + levels < MAX_LEVELS && isHeldAsUrl(withWrappers(outer), outline, level + levels);
  if (isCall(parent)) {
    if (calleeName(parent) === "freeze") return climb(parent);
    return level === 0 && isUrlArgument(use, parent, outline);
  }
  switch (parent.type) {
    case "ArrayExpression":
    case "ConditionalExpression":
    case "LogicalExpression":
      return climb(parent);
    case "BinaryExpression":
      return [parent.left, parent.right].some((side) => side !== use && isUrlName(lastName(side)));
    case "ReturnStatement":
    case "ArrowFunctionExpression":
      return isUrlName(functionName(parent));
    case "MemberExpression": {
      const member = memberAround(parent);
      return (
        parent.property === use &&
        (isUrlName(lastName(parent.object)) || isMethod(member && lastName(member)))
      );
    }
    case "TSEnumMember": {
      const body: Node = parent.parent;
      const owner = body.type === "TSEnumBody" ? body.parent : body;
      return (
        isUrlName(nameAndValue(parent)[0]) || isUrlName("id" in owner ? lastName(owner.id) : "")
      );
    }
    case "Property":
      return (
        (parent.value === use && isUrlName(nameAndValue(parent)[0])) || climb(parent.parent, 1)
      );
    default:
      return isUrlName(nameAndValue(parent)[0]);
  }
}

export function isUsedAsUrl(node: Node, outline: string, source: SourceCode): boolean {
  return usesOf(node, source).some((use) => isHeldAsUrl(use, outline, 0));
}
