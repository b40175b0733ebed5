// From a call whose signature is known to its template, with all that the call says of it.
import { type Call, isFunction, type Node, propertyValue, type SourceCode } from "../ast.ts";
import { isStringLiteral, unwrap } from "../ast.ts";
import { OCTOKIT, OCTOKIT_OPTIONS, OCTOKIT_RELATIVE } from "../dialects/octokit.ts";
import { ABSENT, lookUp, resolve } from "../resolve/constants.ts";
import { evaluate, outlineOf } from "../text/evaluate.ts";
import { namesReadBy } from "../values/handlers.ts";
import { isNothing, keysOf, privateValue } from "../values/keys.ts";
import type { Form, Signature } from "./libraries.ts";
import type { Candidate, Values } from "./site.ts";

interface Arguments {
  readonly call: Call;
  readonly template: Node;
  /** The argument that holds the values, and those after it. */
  readonly rest: readonly Node[];
  readonly isComplete: boolean;
}

type Read = (given: Arguments, source: SourceCode) => Partial<Candidate>;

const BASE_WITH_SLASH = /\bbaseUrl["']?\s*[:=]\s*["'`][^"'`\n]*\/["'`]/;

const basesWithSlash = new WeakMap<Node, boolean>();

function hasBaseWithSlash({ ast, text }: SourceCode): boolean {
  const found = basesWithSlash.get(ast) ?? BASE_WITH_SLASH.test(text);
  basesWithSlash.set(ast, found);
  return found;
}

/** Whether options such as `transform` may supply values or change them. */
export function hasHook(options: Node | undefined): boolean {
  return propertyValue(options, "transform") !== undefined;
}

const readExpansion: Read = ({ template, rest: [node, options], isComplete }) => {
  const reserved = propertyValue(options, "allowReserved");
  const mayStayRaw = reserved !== undefined && !isNothing(reserved);
  const values = { node, anchor: template, isComplete, allowsOthers: false, mayStayRaw };
  return hasHook(options) ? {} : { values: [values] };
};

/** Octokit puts the other keys of a GET into the query, and of most other methods into the body. */
function readsOnly(route: Node, options: Node | undefined, source: SourceCode): boolean {
  const method = propertyValue(options, "method");
  if (method) return isStringLiteral(method) && /^(?:GET|HEAD)$/i.test(method.value);
  return /^(?:GET |HEAD |\/)/i.test(outlineOf(evaluate(route, source)));
}

const readOctokit: Read = ({ template, rest: [next], isComplete }, source) => {
  const url = propertyValue(template, "url");
  // `paginate` may have its map function in place of the values.
  const node = url ? template : next && isFunction(resolve(next, source)) ? undefined : next;
  const values: Values = {
    node,
    anchor: template,
    isComplete,
    allowsOthers: true,
    encodesOther: (name) => !OCTOKIT_OPTIONS.has(name) && readsOnly(url ?? template, node, source),
  };
  const dialects = hasBaseWithSlash(source) ? OCTOKIT_RELATIVE : OCTOKIT;
  return { values: [values], node: url ?? template, dialect: url ? dialects.url : dialects.route };
};

/** `ABSENT` if the object is sure to lack the member, and undefined if it cannot be seen. */
function memberOf(
  object: Node | typeof ABSENT | undefined,
  name: string,
  source: SourceCode,
): Node | typeof ABSENT | undefined {
  if (object === ABSENT || object === undefined) return object;
  const node = privateValue(object, source);
  return isNothing(node) ? ABSENT : lookUp(node, name);
}

const readOpenapiFetch: Read = ({ template, rest: [options], isComplete }, source) => {
  const params = memberOf(options ?? ABSENT, "params", source);
  const [path, query] = ["path", "query"].map((name) => memberOf(params, name, source));
  if (path === undefined || propertyValue(options, "pathSerializer")) return {};
  const values: Values = {
    node: path === ABSENT ? undefined : path,
    query: query === ABSENT ? undefined : query,
    anchor: template,
    isComplete,
    allowsOthers: false,
  };
  return { values: [values] };
};

const readResourceTemplate: Read = ({ call, rest: [options] }, source) => {
  const complete = propertyValue(options && resolve(options, source), "complete");
  return { parsedBy: call, names: [keysOf(complete, source).keys] };
};

/** mcp-lite's `resource(template, meta, validators?, handler)`. */
const readResourceHandler: Read = ({ rest }, source) => {
  const validators = rest.length > 2 ? keysOf(rest[1], source).keys : [];
  return { names: [validators, namesReadBy(rest.at(-1), 1, source)] };
};

const READERS: Readonly<Record<Form, Read>> = {
  parses: ({ call }) => ({ parsedBy: call }),
  reads: () => ({}),
  expands: readExpansion,
  octokit: readOctokit,
  "openapi-fetch": readOpenapiFetch,
  "resource-template": readResourceTemplate,
  "resource-handler": readResourceHandler,
};

/** `given` stands for the call's arguments, where the template is not one of them. */
export function readArguments(
  call: Call,
  signature: Signature,
  source: SourceCode,
  given: readonly Node[] = call.arguments,
): Candidate[] {
  const { form, argument = 0, values = argument + 1, isPartial = false, accepts } = signature;
  const template = given[argument];
  const spread = given.findIndex(({ type }) => type === "SpreadElement");
  if (!template || (spread >= 0 && spread <= argument)) return [];
  const rest = given.slice(values).map(unwrap);
  const reservedOperators = rest.some((options) => propertyValue(options, "reservedOperators"));
  const read = READERS[spread >= 0 && spread <= values ? "reads" : form];
  const more = read({ call, template, rest, isComplete: !isPartial }, source);
  return [{ node: template, dialect: signature.dialect, accepts, reservedOperators, ...more }];
}
