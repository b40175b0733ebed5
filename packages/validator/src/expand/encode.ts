import { endOfRun, isIn, LITERAL, UNRESERVED } from "../grammar/characters.ts";
import { scanPctEncoded } from "../grammar/scanner.ts";
import { toTriplet } from "../grammar/spelling.ts";

/** One character in UTF-8 triplets, by the table of RFC 3629. */
const ENCODED_CHARACTER =
  /%[0-7][\dA-F]|(?:%C[2-9A-F]|%D[\dA-F]|%E0%[AB][\dA-F]|%ED%[89][\dA-F]|(?:%E[1-9A-CEF]|%F0%[9AB][\dA-F]|%F[1-3]%[89AB][\dA-F]|%F4%8[\dA-F])%[89AB][\dA-F])%[89AB][\dA-F]/iy;

/** The end of the percent-encoded character at `start`, or `start` when it is not valid UTF-8. */
export function endOfEncodedCharacter(text: string, start: number): number {
  ENCODED_CHARACTER.lastIndex = start;
  return ENCODED_CHARACTER.test(text) ? ENCODED_CHARACTER.lastIndex : start;
}

const TRIPLETS = /* @__PURE__ */ Array.from({ length: 128 }, (_, code) =>
  toTriplet(String.fromCharCode(code)),
);

/** A table of its own saves the mask, in the loop where expansion spends the most. */
const IS_UNRESERVED = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) =>
  Number(isIn(code, UNRESERVED)),
);

function encodeAsciiFrom(text: string, start: number): string | undefined {
  let encoded = "";
  let done = 0;
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 127) return undefined;
    if (IS_UNRESERVED[code] === 1) continue;
    encoded = encoded + text.slice(done, index) + (TRIPLETS[code] as string);
    done = index + 1;
  }
  return encoded + text.slice(done);
}

/** The quick part of `encodeUnreserved`. Undefined for text that is not all ASCII. */
export function encodeAscii(text: string): string | undefined {
  const { length } = text;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code > 127 || IS_UNRESERVED[code] === 0) return encodeAsciiFrom(text, index);
  }
  // Most values need no encoding at all.
  return text;
}

/** Encodes all but `unreserved`. Throws a `URIError` for a lone surrogate. */
export function encodeUnreserved(text: string): string {
  return encodeAscii(text) ?? encodeURIComponent(text).replace(/[!'()*]/g, toTriplet);
}

/** Encodes all but `unreserved`, `reserved` and triplets: the ASCII literals of a template. */
export function encodeReserved(text: string): string {
  let encoded = "";
  for (let start = 0; ;) {
    const plainEnd = endOfRun(text, start, LITERAL);
    encoded += text.slice(start, plainEnd);
    if (plainEnd === text.length) return encoded;
    const tripletEnd = scanPctEncoded(text, plainEnd);
    start = tripletEnd > plainEnd ? tripletEnd : endOfCodePoint(text, plainEnd);
    const piece = text.slice(plainEnd, start);
    encoded += tripletEnd > plainEnd ? piece : encodeURIComponent(piece);
  }
}

function endOfCodePoint(text: string, start: number): number {
  return start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1);
}

/** The end of the character at `start`. Where triplets pass through, they count as what they encode. */
export function endOfCharacter(text: string, start: number, keepsTriplets: boolean): number {
  const tripletEnd = keepsTriplets ? scanPctEncoded(text, start) : start;
  if (tripletEnd === start) return endOfCodePoint(text, start);
  return Math.max(tripletEnd, endOfEncodedCharacter(text, start));
}

export function takePrefix(text: string, length: number, keepsTriplets: boolean): string {
  let end = 0;
  for (let count = 0; count < length && end < text.length; count++) {
    end = endOfCharacter(text, end, keepsTriplets);
  }
  return text.slice(0, end);
}
