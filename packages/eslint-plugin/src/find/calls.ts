// Templates that are the arguments of calls.
import { type Call, calleeName, calleeOf, dottedName, type SourceCode, unwrap } from "../ast.ts";
import { octokitRoute } from "../dialects/octokit.ts";
import { openapiFetch } from "../dialects/openapi-fetch.ts";
import { HTTP_METHOD } from "../dialects/routes.ts";
import { memberOrigin, moduleOrigin, originOf } from "../resolve/origin.ts";
import type { TeamFunction } from "../settings.ts";
import { readArguments } from "./arguments.ts";
import { openapiShape, signatureByShape } from "./call-shapes.ts";
import { type Form, isKnownMethod, isPathBasedClient, PATH } from "./libraries.ts";
import { type Signature, signatureOf } from "./libraries.ts";
import type { Candidate } from "./site.ts";

function formOf({ dialect, values }: TeamFunction): Form {
  if (values === undefined) return "parses";
  if (dialect === octokitRoute) return "octokit";
  return dialect === openapiFetch ? "openapi-fetch" : "expands";
}

function teamSignature(
  call: Call,
  origin: string | undefined,
  functions: readonly TeamFunction[],
): Signature | undefined {
  const found = functions.find(({ name, from }) =>
    from === undefined
      ? `.${dottedName(calleeOf(call))}`.endsWith(`.${name}`)
      : origin === name.split(".").reduce(memberOrigin, moduleOrigin(from)),
  );
  return found && { ...found, form: formOf(found) };
}

/** openapi-fetch also has `client["/path"].GET()`. */
function findPathKey(call: Call, source: SourceCode): Candidate[] | undefined {
  const callee = calleeOf(call);
  const keyed = callee.type === "MemberExpression" ? unwrap(callee.object) : undefined;
  if (keyed?.type !== "MemberExpression" || !keyed.computed) return undefined;
  if (!HTTP_METHOD.test(calleeName(call))) return undefined;
  const isKnown = isPathBasedClient(originOf(keyed.object, source));
  const isPath = isKnown || /^["'`]\//.test(source.getText(keyed.property));
  const signature = isKnown ? PATH : openapiShape(call.arguments);
  if (!isPath || !signature) return undefined;
  return readArguments(call, signature, source, [keyed.property, ...call.arguments]);
}

export function findInCall(
  call: Call,
  functions: readonly TeamFunction[],
  followsImports: boolean,
  source: SourceCode,
): Candidate[] {
  const keyed = findPathKey(call, source);
  if (keyed || call.arguments.length === 0) return keyed ?? [];
  const isMethod = calleeOf(call).type === "MemberExpression";
  const mayBeKnown = !isMethod || functions.length > 0 || isKnownMethod(calleeName(call));
  const origin = followsImports && mayBeKnown ? originOf(call.callee, source) : undefined;
  const signature =
    teamSignature(call, origin, functions) ??
    (origin === undefined ? undefined : signatureOf(origin)) ??
    signatureByShape(call, source);
  return signature ? readArguments(call, signature, source) : [];
}
