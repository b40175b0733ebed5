// The placeholders of other languages, which people carry over into OpenAPI paths.
import type { Span } from "@uri-template-lint/validator";
import type { Placeholder } from "../../shared/placeholders.ts";
import type { Piece, RouterSyntax } from "./routers.ts";

export interface ForeignPlaceholder extends Span {
  readonly origin: Piece["origin"] | "pattern" | "rfc6570" | "rfc6570-query" | "substitution";
  /** The parameters that the author meant. */
  readonly names: readonly string[];
  /** The same in OpenAPI's syntax, as far as that goes. */
  readonly replacement: string;
  readonly isOptional?: boolean;
}

const NAME = String.raw`[\w$%][\w$%.\-[\]]*`;
const RFC6570_VARIABLE = new RegExp(String.raw`^ ?(${NAME})(?:\*|:\d{1,4})?$`);
const PATTERN = new RegExp(
  String.raw`^(?:(?:\*{1,2}|:)(${NAME})|(${NAME})(?:(\?).*|<.+>\??| ?[:=] ?(.+)))$`,
  "s",
);

function readPattern(written: string, { start, end }: Span): ForeignPlaceholder | undefined {
  // Go's `{path...}` is `{*path}` elsewhere.
  const match = PATTERN.exec(written.replace(/^(\w+)\.{3}$/, "*$1"));
  if (!match) return undefined;
  const { 1: prefixed, 2: first = "", 3: mark, 4: second = "" } = match;
  const isTypeFirst = /^(?:int|float|str|string):[a-z_]\w*$/.test(written);
  const name = prefixed ?? (isTypeFirst ? second : first);
  const isOptional = mark !== undefined;
  return { origin: "pattern", names: [name], replacement: `{${name}}`, isOptional, start, end };
}

/** Reads what stands between braces as another language's syntax, if it is more than a name. */
export function readForeignName(name: string, at: Span): ForeignPlaceholder | undefined {
  if (/^[\w-]+$/.test(name)) return undefined;
  const { start, end } = at;
  const operator = /^[+#./;?&]?/.exec(name)?.[0] ?? "";
  const variables = name.slice(operator.length).split(",");
  const names = variables.map((variable) => RFC6570_VARIABLE.exec(variable)?.[1] ?? "");
  if (names.includes("") || name.endsWith("...")) return readPattern(name, at);
  if (names[0] === name) return undefined;
  if (/[?&#]/.test(operator))
    return { origin: "rfc6570-query", names, replacement: "", start, end };
  const lead = /[/.]/.test(operator) ? operator : "";
  const replacement = names.map((each) => `${lead}{${each}}`).join(lead ? "" : ",");
  return { origin: "rfc6570", names, replacement, start, end };
}

/** `${…}` is filled in by a deployment tool or by a program. Only a plain name may be a parameter. */
export function readSubstitution(
  text: string,
  { name, start, end }: Placeholder,
): ForeignPlaceholder | undefined {
  if (text[start - 1] !== "$") return undefined;
  const names = /^[\w-]+$/.test(name) ? [name] : [];
  return { origin: "substitution", names, replacement: `{${name}}`, start: start - 1, end };
}

/** `nameFor` names a parameter that the router leaves without one. */
export function translateRouterSyntax(
  text: string,
  pieces: RouterSyntax,
  nameFor: (piece: Piece) => string,
): ForeignPlaceholder {
  const { start } = pieces[0];
  const names: string[] = [];
  let replacement = "";
  let end = start;
  for (const piece of pieces) {
    const name = piece.name === "" ? nameFor(piece) : piece.name;
    if (name !== undefined) names.push(name);
    replacement += text.slice(end, piece.start) + (piece.text ?? `{${name}}`);
    end = piece.end;
  }
  const { origin } = pieces.find((piece) => piece.origin === "regex") ?? pieces[0];
  const isOptional = pieces.some((piece) => piece.isOptional);
  return { origin, names, replacement, isOptional, start, end };
}
