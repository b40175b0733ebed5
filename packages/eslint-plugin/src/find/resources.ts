// The objects that describe MCP resources: in fastmcp, in MCP-Nest and in the protocol's messages.
import type { TSESTree } from "@typescript-eslint/utils";
import { type Call, calleeName, isCall, isStringLiteral, keyName, type Node } from "../ast.ts";
import { propertyValue, type SourceCode, withWrappers } from "../ast.ts";
import { fixedUri, mcpFramework } from "../dialects/mcp.ts";
import { unknown } from "../dialects/unknown.ts";
import { resolve } from "../resolve/constants.ts";
import { originOf } from "../resolve/origin.ts";
import { usesOf } from "../resolve/uses.ts";
import { namesReadBy, namesReadFrom } from "../values/handlers.ts";
import type { Key } from "../values/keys.ts";
import type { Candidate } from "./site.ts";

/** MCP-Nest gives a handler the request's parameters along with the variables. */
const REQUEST_PARAMETERS = new Set(["uri", "_meta"]);

const FASTMCP_URI = fixedUri(`Use "addResourceTemplate", with a "uriTemplate".`);
const NEST_URI = fixedUri(`Use "@ResourceTemplate", with a "uriTemplate".`);
const LISTED_URI = fixedUri(`List it under "resourceTemplates", as a "uriTemplate".`);

/** The nodes that hold an object, alone or as an item of a list. */
function holdersOf(object: Node, source: SourceCode): Node[] {
  return usesOf(object, source)
    .flatMap((use) => (use.parent?.type === "ArrayExpression" ? usesOf(use.parent, source) : use))
    .flatMap(({ parent }) => parent ?? []);
}

function isNestDecorator(node: Node, name: string, source: SourceCode): node is Call {
  if (!isCall(node)) return false;
  const origin = originOf(node.callee, source);
  if (origin?.startsWith("@rekog/mcp-nest")) return origin.endsWith(`#${name}`);
  return node.parent.type === "Decorator" && calleeName(node) === name;
}

function isCallOf(node: Node, pattern: RegExp): boolean {
  return isCall(node) && pattern.test(calleeName(node));
}

function namesInPayload(decorator: Call, source: SourceCode): Key[] {
  const method = decorator.parent.parent;
  if (decorator.parent.type !== "Decorator" || method?.type !== "MethodDefinition") return [];
  const { params } = method.value;
  const isPayload = ({ expression }: TSESTree.Decorator): boolean =>
    isCall(expression) && calleeName(expression) === "Payload" && !expression.arguments[0];
  const payload = params.some((node) => node.decorators?.length)
    ? params.find((node) => node.decorators?.some(isPayload))
    : params[0];
  return namesReadFrom(payload, source).filter(({ name }) => !REQUEST_PARAMETERS.has(name));
}

function declaredArguments(object: Node, source: SourceCode): Key[] {
  const written = propertyValue(object, "arguments");
  const list = written && resolve(written, source);
  const items = list?.type === "ArrayExpression" ? list.elements : [];
  const names = items.map((item) => propertyValue(item ?? undefined, "name"));
  return names.filter(isStringLiteral).map((node) => ({ name: node.value, node }));
}

/** What the object around a `uriTemplate` says of its reader and of its variables. */
export function readResourceTemplate(object: Node, source: SourceCode): Partial<Candidate> {
  const holders = holdersOf(object, source);
  const decorator = holders.find((node) => isNestDecorator(node, "ResourceTemplate", source));
  if (decorator) return { dialect: mcpFramework, names: [namesInPayload(decorator, source)] };

  const declared = declaredArguments(object, source);
  const isAdded = holders.some((node) => isCallOf(node, /^addResourceTemplates?$/));
  const isFastMcp = isAdded || propertyValue(object, "arguments") !== undefined;
  const loaded = isFastMcp ? namesReadBy(propertyValue(object, "load"), 0, source) : [];
  // The type of the handler's parameter comes from `arguments`, so a name in both is one fault.
  const others = loaded.filter(({ name }) => !declared.some((key) => key.name === name));
  return { names: [declared, others], ...(isAdded && { dialect: mcpFramework }) };
}

/** A `uri` that is either a resource's fixed URI or a reference to a template. */
export function findResourceUri(property: TSESTree.Property, source: SourceCode): Candidate[] {
  const { parent: object, value: node } = property;
  const type = propertyValue(object, "type");
  if (isStringLiteral(type) && type.value === "ref/resource") return [{ node, dialect: unknown }];
  if (!propertyValue(object, "name") && withWrappers(object).parent?.type !== "CallExpression") {
    return [];
  }
  for (const holder of holdersOf(object, source)) {
    const isListed = holder.type === "Property" && keyName(holder.key, false) === "resources";
    if (isListed && propertyValue(object, "name")) {
      return [{ node, dialect: LISTED_URI, accepts: (outline) => /^(?!http)\w+:/.test(outline) }];
    }
    if (isNestDecorator(holder, "Resource", source)) return [{ node, dialect: NEST_URI }];
    if (isCallOf(holder, /^addResources?$/)) return [{ node, dialect: FASTMCP_URI }];
  }
  return [];
}
