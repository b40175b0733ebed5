import { encodeReserved, endOfEncodedCharacter } from "../expand/encode.ts";
import { codeAt, endOfRun, HEXDIG, isIn, LITERAL, UNRESERVED } from "../grammar/characters.ts";
import { hasLoneSurrogate } from "../grammar/spelling.ts";

/** One spelling for all that differs only in optional percent-encoding. */
export function normalise(text: string): string {
  if (endOfRun(text, 0, LITERAL) === text.length) return text;
  return encodeReserved(text).replace(/%[\dA-F]{2}/gi, (triplet) => {
    const code = parseInt(triplet.slice(1), 16);
    return isIn(code, UNRESERVED) ? String.fromCharCode(code) : triplet.toUpperCase();
  });
}

/** No template expands to a bare `%` or to half of a surrogate pair. */
export function isEncodable(uri: string): boolean {
  return !/%(?![\dA-F]{2})/i.test(uri) && !hasLoneSurrogate(uri);
}

/** Decodes all the triplets that are UTF-8, apart from those that `keeps` wants left. */
export function decode(text: string, keeps?: (character: string, end: number) => boolean): string {
  let decoded = "";
  let done = 0;
  for (let start = text.indexOf("%"); start >= 0; start = text.indexOf("%", start + 1)) {
    const end = start < done ? start : endOfEncodedCharacter(text, start);
    if (end === start) continue;
    const character = decodeURIComponent(text.slice(start, end));
    if (keeps?.(character, end)) continue;
    decoded += text.slice(done, start) + character;
    done = end;
  }
  return decoded + text.slice(done);
}

function hexAt(text: string, index: number): number {
  const code = codeAt(text, index);
  return isIn(code, HEXDIG) ? (code & 15) + (code > 0x39 ? 9 : 0) : NaN;
}

/** `decodeURIComponent`, but quicker for ASCII, and undefined for a broken escape. */
export function decodeStrictly(text: string): string | undefined {
  let decoded = "";
  let done = 0;
  for (let start = text.indexOf("%"); start >= 0; start = text.indexOf("%", done)) {
    const code = hexAt(text, start + 1) * 16 + hexAt(text, start + 2);
    if (Number.isNaN(code)) return undefined;
    if (code > 127) {
      try {
        return decodeURIComponent(text);
      } catch {
        return undefined;
      }
    }
    decoded += text.slice(done, start) + String.fromCharCode(code);
    done = start + 3;
  }
  return done === 0 ? text : decoded + text.slice(done);
}

/** Decodes only what `{+x}` would encode again: `%2F` and `/` are different URIs. */
export function decodeReserved(text: string): string {
  return decode(text, (character, end) =>
    character === "%"
      ? /^[\dA-F]{2}/i.test(text.slice(end, end + 2))
      : isIn(character.charCodeAt(0), LITERAL),
  );
}
