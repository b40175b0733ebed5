// Follows an expression back to the module that it comes from. An origin reads as it would be
// written: `url-template#parseTemplate()` is the result of calling that export.
import type { TSESTree } from "@typescript-eslint/utils";
import { findVariable, isCall, isStringLiteral, keyName, lastName, type Node } from "../ast.ts";
import { soleDeclarator, type SourceCode, unwrap } from "../ast.ts";

/** What compilers wrap around `require`. */
const INTEROP = /^_*(?:import(?:Default|Star)|interopRequire(?:Default|Wildcard)|toESM)$/;
const MAX_STEPS = 30;

export function moduleOrigin(specifier: string): string {
  return `${specifier.replace(/^npm:(@?[^@]+)(?:@[^/]*)?/, "$1").replace(/\.[cm]?[jt]s$/, "")}#`;
}

/** A default export and the module itself are taken for the same thing, as interop makes them. */
export function memberOrigin(origin: string, name: string): string {
  if (!origin.endsWith("#")) return `${origin}.${name}`;
  return name === "default" ? origin : origin + name;
}

function loaded(specifier: Node | undefined): string | undefined {
  return isStringLiteral(specifier) ? moduleOrigin(specifier.value) : undefined;
}

function importOrigin(node: Node): string | undefined {
  if (node.type === "TSImportEqualsDeclaration") {
    const reference = node.moduleReference;
    return reference.type === "TSExternalModuleReference"
      ? loaded(reference.expression)
      : undefined;
  }
  if (node.parent?.type !== "ImportDeclaration") return undefined;
  const name = node.type === "ImportSpecifier" ? keyName(node.imported, false) : undefined;
  return memberOrigin(moduleOrigin(node.parent.source.value), name ?? "default");
}

/** The keys that lead to a name in a destructuring pattern. */
function patternKeys(name: Node, pattern: Node): string[] | undefined {
  const keys: string[] = [];
  for (let step = name; step !== pattern;) {
    const property = step.parent;
    const key = property?.type === "Property" && keyName(property.key, property.computed);
    if (!key) return undefined;
    keys.unshift(key);
    step = property.parent;
  }
  return keys;
}

function variableOrigin(
  node: TSESTree.Identifier,
  source: SourceCode,
  steps: number,
): string | undefined {
  const variable = findVariable(node, source);
  const definition = variable?.defs[0];
  if (!definition) return undefined;
  if (definition.type === "ImportBinding") return importOrigin(definition.node);
  const declarator = soleDeclarator(variable);
  const origin = declarator?.init && originOf(declarator.init, source, steps + 1);
  return origin
    ? patternKeys(definition.name, declarator.id)?.reduce(memberOrigin, origin)
    : undefined;
}

export function originOf(written: Node, source: SourceCode, steps = 0): string | undefined {
  if (steps > MAX_STEPS) return undefined;
  const node = unwrap(written);
  const follow = (inner: Node | undefined): string | undefined =>
    inner && originOf(inner, source, steps + 1);
  if (node.type === "Identifier") return variableOrigin(node, source, steps);
  if (node.type === "ImportExpression") return loaded(node.source);
  if (node.type === "AwaitExpression") return follow(node.argument);
  if (node.type === "SequenceExpression") return follow(node.expressions.at(-1));
  if (node.type === "MemberExpression") {
    const name = lastName(node);
    const object = name === undefined ? undefined : follow(node.object);
    return object && memberOrigin(object, name ?? "");
  }
  if (!isCall(node)) return undefined;
  const name = lastName(node.callee) ?? "";
  if (name === "require" && node.callee.type === "Identifier") return loaded(node.arguments[0]);
  if (INTEROP.test(name)) return follow(node.arguments[0]);
  const callee = follow(node.callee);
  return callee && `${callee}()`;
}
