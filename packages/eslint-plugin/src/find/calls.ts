// Templates that are the arguments of calls.
import { type Call, dottedName, findVariable, isCall, lastName, type Node } from "../ast.ts";
import { propertyValue, type SourceCode, unwrap, usesOf, withWrappers } from "../ast.ts";
import type { TeamFunction } from "../settings.ts";
import { FIXED_URI, HTTP_METHODS, isPathBasedClient, OCTOKIT_METHODS } from "./libraries.ts";
import { PATH, ROUTE, type Signature, signatureOf } from "./libraries.ts";
import { memberOrigin, moduleOrigin, originOf } from "./origin.ts";
import type { Candidate, Values } from "./site.ts";

type Shaped = Signature & Pick<Candidate, "accepts">;

const HTTP_METHOD = new RegExp(`^(?:${HTTP_METHODS})$`);
const OCTOKIT_CALL = new RegExp(String.raw`\.(?:${OCTOKIT_METHODS})$`);
const ROUTE_SHAPE = new RegExp(String.raw`^(?:${HTTP_METHODS}) [/{](?!.* HTTP/\d)`);

/** The methods that take a parsed template's values. */
const EXPANDERS = new Map<string | undefined, Omit<Values, "node">>([
  ["expand", { isComplete: true, allowsOthers: false }],
  ["expandToUrl", { isComplete: true, allowsOthers: false }],
  ["fill", { isComplete: true, allowsOthers: false }],
  ["fillFromObject", { isComplete: true, allowsOthers: false }],
  ["expandPartial", { isComplete: false, allowsOthers: false }],
  ["withTemplateParameters", { isComplete: true, allowsOthers: true }],
]);

function isFunction(node: Node | undefined): boolean {
  return node?.type === "ArrowFunctionExpression" || node?.type === "FunctionExpression";
}

/** A client often comes from another file, so it is known by the method and the argument together. */
function signatureByShape(call: Call, source: SourceCode): Shaped | undefined {
  const name = lastName(call.callee) ?? "";
  const callee = unwrap(call.callee);
  if (callee.type === "Identifier") {
    // The browser build of uri-templates.
    const isGlobal = name === "UriTemplate" && !findVariable(callee, source)?.defs.length;
    return isGlobal ? { dialect: "rfc6570", argument: 0 } : undefined;
  }
  if (name === "registerResource" && call.arguments.length > 2) return FIXED_URI;
  if (
    HTTP_METHOD.test(name) &&
    !call.arguments.slice(1).some((given) => given.type !== "ObjectExpression")
  ) {
    return { ...PATH, accepts: (outline) => /^\/.*[{}]/.test(outline) };
  }
  if (!/^(?:request|endpoint|paginate|iterator)$/.test(name)) return undefined;
  const written = dottedName(callee);
  if (!OCTOKIT_CALL.test(written)) return undefined;
  return /octokit\./i.test(written)
    ? ROUTE
    : { ...ROUTE, accepts: (text) => ROUTE_SHAPE.test(text) };
}

function teamSignature(
  call: Call,
  origin: string | undefined,
  functions: readonly TeamFunction[],
): Signature | undefined {
  const found = functions.find(({ name, from }) =>
    from === undefined
      ? `.${dottedName(call.callee)}`.endsWith(`.${name}`)
      : origin === name.split(".").reduce(memberOrigin, moduleOrigin(from)),
  );
  return found && { dialect: "rfc6570", argument: found.argument };
}

/** Whether a test expects the call to throw, as in `expect(() => parse("{")).toThrow()`. */
function isExpectedToThrow(call: Call): boolean {
  let step: Node | undefined = call;
  while (step && !isFunction(step)) step = step.parent;
  const outer = step?.parent;
  if (!isCall(outer)) return false;
  const assertion = outer.parent.type === "MemberExpression" ? outer.parent : outer.callee;
  const next = assertion.parent?.type === "MemberExpression" ? assertion.parent : assertion;
  return (
    lastName(assertion) !== "not" &&
    /^(?:toThrow|throw|rejects|assertThrows)/.test(lastName(next) ?? "")
  );
}

/** The values given to the template that an expression parses, at once or through a constant. */
export function laterValues(parsed: Node, source: SourceCode): Values[] {
  return usesOf(parsed, source).flatMap((use) => {
    const method = use.parent;
    if (method?.type !== "MemberExpression" || method.object !== use) return [];
    const call = withWrappers(method).parent;
    const node = isCall(call) && unwrap(call.callee) === method ? call.arguments[0] : undefined;
    const expander = EXPANDERS.get(lastName(method));
    // A second argument may be a hook that supplies what is missing.
    const hasHook = isCall(call) && propertyValue(call.arguments[1], "transform") !== undefined;
    return node && expander && !hasHook ? [{ node, ...expander }] : [];
  });
}

function pathValues(options: Node | undefined): Values[] {
  const node = propertyValue(propertyValue(options, "params"), "path");
  return node ? [{ node, isComplete: true, allowsOthers: false }] : [];
}

function toCandidates(call: Call, signature: Shaped, source: SourceCode): Candidate[] {
  const { dialect, argument, values, accepts } = signature;
  const [node, next, last] = call.arguments.slice(argument);
  const isShifted = call.arguments.slice(0, argument).some(({ type }) => type === "SpreadElement");
  if (!node || isShifted) return [];
  if (!dialect || isExpectedToThrow(call)) return [{ node, dialect: undefined }];
  if (dialect === "openapi-fetch") return [{ node, dialect, accepts, values: pathValues(next) }];

  const isOctokit = dialect === "octokit-route";
  const isComplete = values === "all" && !propertyValue(last, "transform");
  const url = isOctokit && propertyValue(node, "url");
  if (url) {
    const own = [{ node, isComplete, allowsOthers: true }];
    return [{ node: url, dialect: "octokit-url", accepts, values: own }];
  }
  const given = values && next ? [{ node: next, isComplete, allowsOthers: isOctokit }] : [];
  const reservedOperators = [next, last].some((options) =>
    propertyValue(options, "reservedOperators"),
  );
  const all = values ? given : laterValues(call, source);
  return [{ node, dialect, accepts, values: all, reservedOperators }];
}

export function findInCall(
  call: Call,
  functions: readonly TeamFunction[],
  followsImports: boolean,
  source: SourceCode,
): Candidate[] {
  const origin = followsImports ? originOf(call.callee, source) : undefined;
  const signature =
    teamSignature(call, origin, functions) ??
    (origin === undefined ? undefined : signatureOf(origin)) ??
    signatureByShape(call, source);

  // openapi-fetch also has `client["/path"].GET()`.
  const callee = unwrap(call.callee);
  const keyed = callee.type === "MemberExpression" ? unwrap(callee.object) : undefined;
  if (followsImports && keyed?.type === "MemberExpression" && keyed.computed) {
    if (isPathBasedClient(originOf(keyed.object, source))) {
      const values = pathValues(call.arguments[0]);
      return [{ node: keyed.property, dialect: "openapi-fetch", values }];
    }
  }
  return signature ? toCandidates(call, signature, source) : [];
}
