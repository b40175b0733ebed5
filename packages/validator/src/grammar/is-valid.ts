import type { Options } from "../types/syntax.ts";
import { LITERAL_CLASS, OP_LEVEL2_CLASS, OP_LEVEL3_CLASS, VARCHAR_CLASS } from "./characters.ts";
import { scanUriTemplate } from "./scanner.ts";

/** A regular expression keeps a stack entry for each repetition, so long text goes to the scanner. */
const FAST_PATH_MAX_LENGTH = 2048;

/** Accepts the common templates: ASCII, with no triplets, dotted names or prefixes. */
function buildFastPath(): RegExp {
  const literal = `[${LITERAL_CLASS}]`;
  // Four characters a turn spare the loop three of its checks.
  const literals = `(?:${literal.repeat(4)})*${literal}{0,3}`;
  const varspec = `[${VARCHAR_CLASS}]+\\*?`;
  const expression = `\\{[${OP_LEVEL2_CLASS}${OP_LEVEL3_CLASS}]?${varspec}(?:,${varspec})*\\}`;
  return new RegExp(`^${literals}(?:${expression}${literals})*$`);
}

const FAST_PATH = /* @__PURE__ */ buildFastPath();

/** Whether `text` is an RFC 6570 template. Takes linear time and never throws. */
export function isValid(text: unknown, options?: Options): boolean {
  if (typeof text !== "string") return false;
  if (text.length <= FAST_PATH_MAX_LENGTH && (options?.level ?? 4) === 4 && FAST_PATH.test(text)) {
    return true;
  }
  return scanUriTemplate(text, 0, options) === text.length;
}
