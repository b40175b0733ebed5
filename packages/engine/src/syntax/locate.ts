// From a member of a parsed document to its text.
import { type Key, member } from "@uri-template-lint/documents/internal";
import type { ParsedDocument, Token } from "./types.ts";

export interface Located {
  readonly token: Token;
  /** The string that the token spells. Undefined for any other value. */
  readonly string?: string;
}

/** The nearest member that is written, where the path leads past the text. */
export function locate(
  document: ParsedDocument,
  path: readonly Key[],
  target: "key" | "value",
): Located {
  let { syntax, value } = document;
  let key: Token | undefined;
  for (const step of path) {
    const next = syntax.member(String(step));
    if (!next) return { token: key ?? syntax.token() };
    if (next.key ?? next.value.token().start >= 0) key = next.key;
    syntax = next.value;
    value = member(value, step);
  }
  if (target === "key" && key) return { token: key, string: String(path.at(-1)) };
  const token = syntax.token();
  if (token.start < 0) return { token: key ?? { start: 0, end: 0 } };
  return { token, string: typeof value === "string" ? value : undefined };
}
