// From a member of a parsed document, and offsets in its string, to offsets in the file.
import { type Key, member } from "@uri-template-lint/documents/internal";
import type { Span } from "@uri-template-lint/validator";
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

const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|\r\n|[^])/y;
const SPACE = /[ \t\r\n]/;

/** The next piece of raw text, and how many code units of the string it can spell. */
function readPiece(text: string, offset: number, { quote }: Token): [raw: string, units: number] {
  if (quote === "'" && text[offset] === "'") return ["''", 1];
  ESCAPE.lastIndex = offset;
  const escape = quote === '"' ? ESCAPE.exec(text)?.[0] : undefined;
  if (!escape) return [text.charAt(offset), 1];
  if (/[\r\n]/.test(escape)) return [escape, 0];
  return [escape, escape[1] === "U" && parseInt(escape.slice(2), 16) > 0xffff ? 2 : 1];
}

/**
 * The raw text of a span of a string. Folding and indentation change only white space, so the two
 * texts are read side by side, and white space that only one of them has is passed over.
 */
export function rawSpan(text: string, { token, string }: Located, span: Span | undefined): Span {
  if (!span || string === undefined) return token;
  const limit = token.end - (token.quote ? 1 : 0);
  let offset = token.start + (token.quote ? 1 : 0);
  let start = span.start === 0 ? offset : undefined;
  for (let index = 0; index < span.end && offset < limit;) {
    const [raw, units] = readPiece(text, offset, token);
    const isRawSpace = raw.length === 1 && SPACE.test(raw);
    const isSpace = SPACE.test(string.charAt(index));
    if (units === 0 || (isRawSpace && !isSpace)) {
      offset += raw.length;
      continue;
    }
    if (index <= span.start) start = index === span.start ? offset : undefined;
    if (!isSpace || isRawSpace || raw.length > 1) offset += raw.length;
    index += units;
  }
  return { start: start ?? offset, end: offset };
}
