// expression = "$message." ( "header" / "payload" ) [ "#" json-pointer ]
// Quoted strings in an ABNF match in any case.
import { guess, nearest, quote } from "@uri-template-lint/validator/internal";
import type { Fault } from "../core/fault.ts";
import { child, isString, type Node } from "../core/node.ts";
import { valueOf } from "../core/site.ts";
import type { Walk } from "../core/walk.ts";
import { expressionSite } from "../shared/expressions/sites.ts";

const SOURCES = ["header", "payload"];

/** Reads even a faulty expression as its beginning, its source and the rest. */
const PARTS = /^(\$?\w*)\.?(\w*)(.*)$/s;

function toFragment(rest: string): string {
  const isPointer = /^(?:$|#$|#\/)/.test(rest);
  const fragment = isPointer ? rest : `#/${rest.replace(/^[#./]+/, "").replaceAll(".", "/")}`;
  return fragment.replace(/~(?![01])/g, "~0");
}

function explain(beginning: string, source: string, rest: string): string {
  if (beginning.toLowerCase() !== "$message") {
    return `A runtime expression of AsyncAPI begins with "$message".`;
  }
  if (!SOURCES.includes(source.toLowerCase())) {
    return source === ""
      ? `"$message" must be followed by ".header" or ".payload".`
      : `${quote(source)} is not a source of a runtime expression: a message has "header" and "payload".`;
  }
  return rest.startsWith("#/")
    ? `In a JSON Pointer, "~" must be followed by "0" or "1".`
    : `After "${source}" comes "#" and a JSON Pointer, not ${quote(rest)}.`;
}

function checkLocation(text: string): Fault | undefined {
  const [, beginning = "", source = "", rest = ""] = PARTS.exec(text) ?? [];
  const meant = source === "body" ? "payload" : nearest(source, SOURCES);
  const mended = meant && `$message.${meant}${toFragment(rest)}`;
  if (mended?.toLowerCase() === text.toLowerCase()) return undefined;
  const whole = { start: 0, end: text.length };
  const message = explain(beginning, source, rest);
  return mended
    ? { ...whole, message, help: `Write ${quote(mended)}.`, suggestion: guess(whole, mended) }
    : {
        ...whole,
        message,
        help: `Write it as in "$message.payload#/id" or "$message.header#/id".`,
      };
}

/** A parameter, a correlation ID or the address of a reply. */
export function visitLocation(holder: Node, walk: Walk): void {
  const node = child(holder, "location");
  if (!isString(node)) return;
  walk.emit(expressionSite, { ...valueOf(node), findFaults: () => [checkLocation(node.value)] });
}
