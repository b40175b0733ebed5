// A client often comes from another file, so it is known by the method and the arguments together.
import { type Call, calleeName, calleeOf, dottedName, isFunction } from "../ast.ts";
import { isStringLiteral, type Node, propertyValue, type SourceCode, unwrap } from "../ast.ts";
import { azure, uriTemplates } from "../dialects/libraries.ts";
import { HTTP_METHOD, HTTP_METHODS } from "../dialects/routes.ts";
import { unknown } from "../dialects/unknown.ts";
import { resolve } from "../resolve/constants.ts";
import { findVariable, patternKeys, soleDeclarator } from "../resolve/variables.ts";
import { isProse } from "./intent.ts";
import { FIXED_URI, PATH, ROUTE, type Signature } from "./libraries.ts";

const OCTOKIT_NAME = /^(?:request|endpoint|paginate|iterator|merge|defaults|parse)$/;
const OCTOKIT_CALL =
  /(?:^|\.)(?:(?:request|endpoint)(?:\.endpoint)?(\.(?:merge|defaults|parse))?|paginate(?:\.iterator)?)$/;
/** Raw HTTP has a version after its path. */
const ROUTE_SHAPE = new RegExp(
  String.raw`^(?:${HTTP_METHODS})(?: [/{]|(?: https?:| +[\w/]|/)[^ ]*\{)(?![^]* HTTP/\d)`,
);
const ANY_ROUTE = new RegExp(`^(?:${HTTP_METHODS})[ /]`);
const TEMPLATE_CLASS = /^(?:Ur[il]|UR[IL]|Resource)Template$/;

/** What a callee would be if written out, so `request` from `const { request } = octokit` is `octokit.request`. */
function fullName(callee: Node, source: SourceCode): string {
  const variable = findVariable(callee, source);
  const declarator = soleDeclarator(variable);
  const keys = variable && declarator && patternKeys(variable, declarator.id);
  if (declarator?.init && keys?.length) return [dottedName(declarator.init), ...keys].join(".");
  // As in the parameter `{ request: send }`.
  const property = variable?.identifiers[0]?.parent;
  if (property?.type === "Property") return dottedName(property.key);
  const value = unwrap(declarator?.init ?? callee);
  return dottedName(value.type === "MemberExpression" ? value : callee);
}

function octokitShape(call: Call, name: string, source: SourceCode): Signature | undefined {
  const [first] = call.arguments;
  const isRoute = isStringLiteral(first) && ROUTE_SHAPE.test(first.value);
  if (!isRoute && !OCTOKIT_NAME.test(name)) return undefined;
  const written = fullName(calleeOf(call), source);
  const match = OCTOKIT_CALL.exec(written);
  if (!match) return undefined;
  // A function that is handed around by itself may have been given defaults.
  const isPartial = match[1] !== undefined || match.index === 0;
  if (/octokit\./i.test(written)) return { ...ROUTE, isPartial };
  const shape = /(?:github\w*|\bgh)\./i.test(written) ? ANY_ROUTE : ROUTE_SHAPE;
  return { ...ROUTE, isPartial, accepts: (outline) => shape.test(outline) };
}

/** Routers have a `GET` too, but they are given a handler. */
export function openapiShape(options: readonly Node[]): Signature | undefined {
  const [first] = options;
  if (options.some((given) => unwrap(given).type !== "ObjectExpression")) return undefined;
  const params = propertyValue(first, "params");
  if (propertyValue(params, "path")) return PATH;
  const isPartial = first !== undefined && !params && !propertyValue(first, "body");
  return { ...PATH, isPartial, accepts: (outline) => /^\/.*[{}]/.test(outline) };
}

function isResourceHandler(call: Call, source: SourceCode): boolean {
  const last = call.arguments.at(-1);
  return call.arguments.length > 2 && last !== undefined && isFunction(resolve(last, source));
}

function resourceShape(call: Call, source: SourceCode): Signature | undefined {
  const [, second] = call.arguments;
  if (!second || !isResourceHandler(call, source)) return undefined;
  const accepts = (outline: string): boolean => /^[a-z][\w+.-]*:\S+$/i.test(outline);
  // The SDK takes a name first, and mcp-lite a template.
  return resolve(second, source).type === "ObjectExpression"
    ? { dialect: unknown, form: "resource-handler", accepts }
    : { ...FIXED_URI, accepts };
}

function classShape(call: Call, name: string, source: SourceCode): Signature | undefined {
  const callee = calleeOf(call);
  // The browser build of uri-templates.
  if (callee.type === "Identifier" && name === "UriTemplate") {
    const isGlobal = !findVariable(callee, source)?.defs.length;
    if (isGlobal) return { dialect: uriTemplates, form: "parses" };
  }
  if (call.type !== "NewExpression") return undefined;
  const form = name === "ResourceTemplate" ? "resource-template" : "reads";
  return {
    dialect: unknown,
    form,
    accepts: (outline) => !isProse(outline) && !/[\n"<]/.test(outline),
  };
}

export function signatureByShape(call: Call, source: SourceCode): Signature | undefined {
  const callee = calleeOf(call);
  const name = calleeName(call);
  const [first, ...rest] = call.arguments;
  if (name === "expandUrlTemplate") return { dialect: azure, form: "expands" };
  if (TEMPLATE_CLASS.test(name)) return classShape(call, name, source);
  if (callee.type === "MemberExpression") {
    if (name === "registerResource" && rest.length > 1) return FIXED_URI;
    if (name === "resource") return resourceShape(call, source);
    if (HTTP_METHOD.test(name)) return openapiShape(rest);
    const isAfterMethod = isStringLiteral(first) && HTTP_METHOD.test(first.value.toUpperCase());
    if (isAfterMethod && propertyValue(propertyValue(rest[1], "params"), "path")) {
      return { ...PATH, argument: 1 };
    }
  }
  return octokitShape(call, name, source);
}
