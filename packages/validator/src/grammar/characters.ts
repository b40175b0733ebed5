// The character classes of RFC 6570, written as the insides of regular-expression classes so
// that the scanner's table and the fast path are built from the same text.

/** The ASCII part of `literals`, with the apostrophe of erratum 6937. */
export const LITERAL_CLASS = "!#$&-;=?-[\\]_a-z~";
/** `varchar`, apart from `pct-encoded`. */
export const VARCHAR_CLASS = "A-Za-z0-9_";
export const OP_LEVEL2_CLASS = "+#";
export const OP_LEVEL3_CLASS = "./;?&";
const OP_RESERVE_CLASS = "=,!@|";
/** `unreserved` of RFC 3986: what no expansion encodes. */
const UNRESERVED_CLASS = "A-Za-z0-9._~-";

export const LITERAL = 1;
export const VARCHAR = 2;
export const DIGIT = 4;
export const HEXDIG = 8;
export const OP_LEVEL2 = 16;
export const OP_LEVEL3 = 32;
export const OP_RESERVE = 64;
export const UNRESERVED = 128;
export const OPERATOR = OP_LEVEL2 | OP_LEVEL3 | OP_RESERVE;

function buildTable(): Uint8Array {
  const table = new Uint8Array(128);
  // In the order of the flags above.
  const classes = [
    LITERAL_CLASS,
    VARCHAR_CLASS,
    "0-9",
    "0-9A-Fa-f",
    OP_LEVEL2_CLASS,
    OP_LEVEL3_CLASS,
    OP_RESERVE_CLASS,
    UNRESERVED_CLASS,
  ];
  classes.forEach((members, bit) => {
    const pattern = new RegExp(`[${members}]`);
    table.forEach((flags, code) => {
      if (pattern.test(String.fromCharCode(code))) table[code] = flags | (1 << bit);
    });
  });
  return table;
}

const TABLE = /* @__PURE__ */ buildTable();

/** The code unit at `index`, or 0 past the end: reading out of bounds slows V8's code for good. */
export function codeAt(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : 0;
}

/** Whether a code unit belongs to any of the ASCII classes in `flags`. */
export function isIn(code: number, flags: number): boolean {
  return code < 128 && ((TABLE[code] as number) & flags) !== 0;
}

/** `ucschar / iprivate`: the code points above ASCII that may be literals. */
export function isUcscharOrIprivate(point: number): boolean {
  if (point <= 0xffff) {
    return (
      (point >= 0xa0 && point <= 0xd7ff) ||
      (point >= 0xe000 && point <= 0xfdcf) ||
      (point >= 0xfdf0 && point <= 0xffef)
    );
  }
  return (point & 0xffff) <= 0xfffd && (point < 0xe0000 || point > 0xe0fff);
}

/** The end of the run of characters in the ASCII classes of `flags` that begins at `start`. */
export function endOfRun(text: string, start: number, flags: number): number {
  let end = start;
  while (end < text.length && isIn(text.charCodeAt(end), flags)) end++;
  return end;
}
