import type { Suggestion } from "@uri-template-lint/validator";
import type { Content } from "./host.ts";

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
  /** The length in bytes of the byte-order mark. */
  readonly markLength: number;
}

export type Edit = Omit<Suggestion, "safe">;

const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

function decodeAs(encoding: Encoding, bytes: Uint8Array, markLength: number): Decoded {
  const body = bytes.subarray(markLength);
  // Without `stream`, some releases of Node read Windows-1252 as ISO 8859-1.
  const text =
    encoding === "utf-8"
      ? strictUtf8.decode(body)
      : new TextDecoder(encoding, { ignoreBOM: true }).decode(body, { stream: true });
  return { text, encoding, markLength };
}

/** JSON and YAML begin with an ASCII character, so UTF-16 shows by a zero byte even with no mark. */
export function decode(content: Content): Decoded {
  if (typeof content === "string") return { text: content, encoding: "utf-8", markLength: 0 };
  const [first, second, third] = content;
  if (first === 0xff && second === 0xfe) return decodeAs("utf-16le", content, 2);
  if (first === 0xfe && second === 0xff) return decodeAs("utf-16be", content, 2);
  if (first === 0 || second === 0) return decodeAs(first ? "utf-16le" : "utf-16be", content, 0);
  const markLength = first === 0xef && second === 0xbb && third === 0xbf ? 3 : 0;
  try {
    return decodeAs("utf-8", content, markLength);
  } catch {
    return decodeAs("windows-1252", content, markLength);
  }
}

/** A character that Windows-1252 lacks comes out as another, which the check of a fix notices. */
function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  const bytes = new Uint8Array(text.length * (encoding === "windows-1252" ? 1 : 2));
  const view = new DataView(bytes.buffer);
  for (let index = 0; index < text.length; index++) {
    if (encoding === "windows-1252") bytes[index] = text.charCodeAt(index);
    else view.setUint16(2 * index, text.charCodeAt(index), encoding === "utf-16le");
  }
  return bytes;
}

function concat(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

/** Applies sorted edits of the text to the bytes that it came from, and copies every other byte. */
export function splice(content: Content, edits: readonly Edit[]): Uint8Array {
  const { text, encoding, markLength } = decode(content);
  const bytes = typeof content === "string" ? encode(content, encoding) : content;
  const sizeOf = (start: number, end: number): number =>
    encode(text.slice(start, end), encoding).length;
  const pieces: Uint8Array[] = [];
  let [copied, position, offset] = [0, markLength, 0];
  for (const edit of edits) {
    position += sizeOf(offset, edit.start);
    pieces.push(bytes.subarray(copied, position), encode(edit.text, encoding));
    copied = position += sizeOf(edit.start, edit.end);
    offset = edit.end;
  }
  return concat([...pieces, bytes.subarray(copied)]);
}
