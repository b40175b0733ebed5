// The calls that take a template that was parsed before: to expand it, or to serve it.
import { type Call, calleeName, calleeOf, type Node, type SourceCode } from "../ast.ts";
import { resolve } from "../resolve/constants.ts";
import { namesReadBy } from "../values/handlers.ts";
import { hasHook } from "./arguments.ts";
import type { Uses, Values } from "./site.ts";

const EXPANDERS = new Map<string, Pick<Values, "isComplete" | "allowsOthers">>([
  ["expand", { isComplete: true, allowsOthers: false }],
  ["expandToUrl", { isComplete: true, allowsOthers: false }],
  ["fill", { isComplete: true, allowsOthers: false }],
  ["fillFromObject", { isComplete: true, allowsOthers: false }],
  ["expandPartial", { isComplete: false, allowsOthers: false }],
  ["withTemplateParameters", { isComplete: true, allowsOthers: true }],
]);

function useIn(call: Call, source: SourceCode): [parsed: Node, Uses] | undefined {
  const callee = calleeOf(call);
  if (callee.type !== "MemberExpression") return undefined;
  const name = calleeName(call);
  const [first, second] = call.arguments;
  const expander = EXPANDERS.get(name);
  if (expander && !hasHook(second)) {
    return [callee.object, { values: [{ node: first, anchor: callee.property, ...expander }] }];
  }
  if ((name !== "resource" && name !== "registerResource") || !second) return undefined;
  return [second, { names: [namesReadBy(call.arguments.at(-1), 1, source)] }];
}

/** The uses among `calls`, by the expression that parsed their template. */
export function findLaterUses(calls: readonly Call[], source: SourceCode): Map<Node, Uses[]> {
  const found = new Map<Node, Uses[]>();
  for (const call of calls) {
    const [written, use] = useIn(call, source) ?? [];
    if (!written || !use) continue;
    const parsed = resolve(written, source);
    found.set(parsed, [...(found.get(parsed) ?? []), use]);
  }
  return found;
}
