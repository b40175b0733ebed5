// The grammar of RFC 6570, section 2. Each function reads one production at `start` and returns
// the offset after it, or `start` itself when the production is not there.
import type { Level, Operator, Options, Part, VariableSpec } from "../types/syntax.ts";
import {
  codeAt,
  DIGIT,
  HEXDIG,
  isIn,
  isUcscharOrIprivate,
  LITERAL,
  OP_LEVEL2,
  OP_LEVEL3,
  OP_RESERVE,
  OPERATOR,
  VARCHAR,
} from "./characters.ts";

const PERCENT = 0x25;
const ASTERISK = 0x2a;
const COMMA = 0x2c;
const DOT = 0x2e;
const ZERO = 0x30;
const COLON = 0x3a;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

/** pct-encoded = "%" HEXDIG HEXDIG */
export function scanPctEncoded(text: string, start: number): number {
  return codeAt(text, start) === PERCENT &&
    isIn(codeAt(text, start + 1), HEXDIG) &&
    isIn(codeAt(text, start + 2), HEXDIG)
    ? start + 3
    : start;
}

/**
 * literals = %x21 / %x23-24 / %x26-3B / %x3D / %x3F-5B / %x5D / %x5F / %x61-7A / %x7E
 *          / ucschar / iprivate / pct-encoded
 *
 * Reads the whole run of them.
 */
export function scanLiterals(text: string, start: number): number {
  let index = start;
  while (index < text.length) {
    const code = text.charCodeAt(index);
    if (isIn(code, LITERAL)) {
      index++;
    } else if (code < 128) {
      const end = scanPctEncoded(text, index);
      if (end === index) break;
      index = end;
    } else {
      const point = text.codePointAt(index) as number;
      if (!isUcscharOrIprivate(point)) break;
      index += point > 0xffff ? 2 : 1;
    }
  }
  return index;
}

/** varchar = ALPHA / DIGIT / "_" / pct-encoded */
function scanVarchar(text: string, start: number): number {
  return isIn(codeAt(text, start), VARCHAR) ? start + 1 : scanPctEncoded(text, start);
}

/** varname = varchar *( ["."] varchar ) */
export function scanVarname(text: string, start: number): number {
  let end = start;
  for (;;) {
    const next = end > start && codeAt(text, end) === DOT ? end + 1 : end;
    const after = scanVarchar(text, next);
    if (after === next) return end;
    end = after;
  }
}

/** max-length = %x31-39 0*3DIGIT */
function scanMaxLength(text: string, start: number): number {
  if (codeAt(text, start) === ZERO) return start;
  let end = start;
  while (end < start + 4 && isIn(codeAt(text, end), DIGIT)) end++;
  return end;
}

/** modifier-level4 = prefix / explode; prefix = ":" max-length; explode = "*" */
export function scanModifierLevel4(text: string, start: number): number {
  const code = codeAt(text, start);
  if (code === ASTERISK) return start + 1;
  if (code !== COLON) return start;
  const end = scanMaxLength(text, start + 1);
  return end > start + 1 ? end : start;
}

/** varspec = varname [ modifier-level4 ] */
function scanVarspec(text: string, start: number, level: Level, found?: VariableSpec[]): number {
  const nameEnd = scanVarname(text, start);
  if (nameEnd === start) return start;
  const end = level < 4 ? nameEnd : scanModifierLevel4(text, nameEnd);
  found?.push({
    name: text.slice(start, nameEnd),
    prefix: end > nameEnd + 1 ? Number(text.slice(nameEnd + 1, end)) : undefined,
    explode: end === nameEnd + 1,
    start,
    end,
  });
  return end;
}

/** variable-list = varspec *( "," varspec ) */
export function scanVariableList(
  text: string,
  start: number,
  level: Level,
  found?: VariableSpec[],
): number {
  let end = scanVarspec(text, start, level, found);
  while (end > start && level >= 3 && codeAt(text, end) === COMMA) {
    const next = scanVarspec(text, end + 1, level, found);
    if (next === end + 1) break;
    end = next;
  }
  return end;
}

/** The level that brings in an operator. The RFC gives the reserved ones none, so they count as 4. */
export function operatorLevel(code: number): Level {
  if (!isIn(code, OPERATOR)) return 1;
  return isIn(code, OP_LEVEL2) ? 2 : isIn(code, OP_LEVEL3) ? 3 : 4;
}

/** operator = op-level2 / op-level3 / op-reserve */
export function scanOperator(text: string, start: number, level: Level, reserved: boolean): number {
  const code = codeAt(text, start);
  const allowed =
    isIn(code, OPERATOR) && operatorLevel(code) <= level && (reserved || !isIn(code, OP_RESERVE));
  return allowed ? start + 1 : start;
}

/** expression = "{" [ operator ] variable-list "}" */
export function scanExpression(
  text: string,
  start: number,
  options?: Options,
  parts?: Part[],
): number {
  if (codeAt(text, start) !== OPEN_BRACE) return start;
  const level = options?.level ?? 4;
  const listStart = scanOperator(text, start + 1, level, options?.reservedOperators === true);
  const variables: VariableSpec[] | undefined = parts && [];
  const listEnd = scanVariableList(text, listStart, level, variables);
  if (listEnd === listStart || codeAt(text, listEnd) !== CLOSE_BRACE) return start;
  const end = listEnd + 1;
  if (parts && variables) {
    const operator = text.slice(start + 1, listStart) as Operator;
    parts.push({ type: "expression", operator, variables, start, end });
  }
  return end;
}

/**
 * URI-Template = *( literals / expression )
 *
 * Stops at the first character or expression that breaks the grammar, and adds what it read
 * before that to `parts`.
 */
export function scanUriTemplate(
  text: string,
  from: number,
  options?: Options,
  parts?: Part[],
): number {
  let start = from;
  for (;;) {
    const end = scanLiterals(text, start);
    if (end > start) parts?.push({ type: "literal", text: text.slice(start, end), start, end });
    start = scanExpression(text, end, options, parts);
    if (start === end) return end;
  }
}
