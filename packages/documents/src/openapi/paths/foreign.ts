// The placeholders of routers and of RFC 6570, which people carry over into OpenAPI paths.
import type { Span } from "@uri-template-lint/validator";

export interface ForeignPlaceholder extends Span {
  readonly origin: "router" | "pattern" | "rfc6570" | "rfc6570-query";
  /** The parameters that the author meant. */
  readonly names: readonly string[];
}

const SEGMENT = /(?<=\/)(?::([a-z_][\w-]*)(?=$|[/.?#(*+])|<(?:\w+:)?([a-z_][\w-]*)>)/gi;
const NAME = String.raw`[\w$%][\w$%.\-[\]]*`;
const RFC6570_VARIABLE = new RegExp(String.raw`^ ?(${NAME})(?:\*|:\d{1,4})?$`);
const PATTERN = new RegExp(String.raw`^(?:\*{1,2}(${NAME})|(${NAME})(?:\?| ?[:=].+))$`, "s");

/** The `:id` and `<id>` segments in a stretch of literal text. */
export function findRouterSegments(text: string, { start, end }: Span): ForeignPlaceholder[] {
  return Array.from(text.slice(start, end).matchAll(SEGMENT), (match) => ({
    origin: "router",
    names: [match[1] ?? match[2] ?? ""],
    start: start + match.index,
    end: start + match.index + match[0].length,
  }));
}

/** Reads what stands between braces as another language's syntax, if it is more than a name. */
export function readForeignName(name: string, at: Span): ForeignPlaceholder | undefined {
  if (/^[\w-]+$/.test(name)) return undefined;
  const { start, end } = at;
  const operator = /^[+#./;?&]?/.exec(name)?.[0] ?? "";
  const variables = name.slice(operator.length).split(",");
  const names = variables.map((variable) => RFC6570_VARIABLE.exec(variable)?.[1] ?? "");
  if (!names.includes("")) {
    if (names[0] === name) return undefined;
    return { origin: /[?&#]/.test(operator) ? "rfc6570-query" : "rfc6570", names, start, end };
  }
  const match = PATTERN.exec(name);
  return match ? { origin: "pattern", names: [match[1] ?? match[2] ?? ""], start, end } : undefined;
}
