// What the well-formed runtime expressions in a text read.
import type { Span } from "@uri-template-lint/validator";
import { checkExpression } from "./grammar.ts";

/** The span is that of the whole expression. */
export interface Read extends Span {
  readonly message: "request" | "response";
  readonly source: "header" | "query" | "path" | "body";
  /** The parameter's name or the body's pointer, with which the expression ends. */
  readonly name: string;
}

const READ = /^\$(request|response)\.(header|query|path|body)[.#](.+)$/is;

function toRead(text: string, at: Span): Read[] {
  const [, message, source, name] = READ.exec(text.slice(at.start, at.end)) ?? [];
  if (!message || !source || !name || checkExpression(text, at)) return [];
  return [{ ...at, message: message.toLowerCase(), source: source.toLowerCase(), name } as Read];
}

export function readsOf(text: string): Read[] {
  if (text.startsWith("$") && !text.includes("{$")) {
    return toRead(text, { start: 0, end: text.length });
  }
  return [...text.matchAll(/\{\$[^{}]*\}/g)].flatMap(({ 0: written, index }) =>
    toRead(text, { start: index + 1, end: index + written.length - 1 }),
  );
}
