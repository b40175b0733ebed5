import { isUtf8 } from "node:buffer";
import type { Suggestion } from "@uri-template-lint/validator";

interface Encoding {
  readonly name: "utf8" | "utf16le" | "utf16be" | "windows-1252";
  /** The length in bytes of the byte-order mark. */
  readonly markLength: number;
}

export type Edit = Omit<Suggestion, "safe">;

/** JSON and YAML begin with an ASCII character, so UTF-16 shows by a zero byte even with no mark. */
function detectEncoding(bytes: Buffer): Encoding {
  const [first, second, third] = bytes;
  if (first === 0xff && second === 0xfe) return { name: "utf16le", markLength: 2 };
  if (first === 0xfe && second === 0xff) return { name: "utf16be", markLength: 2 };
  if (first === 0 || second === 0) return { name: first ? "utf16le" : "utf16be", markLength: 0 };
  const markLength = first === 0xef && second === 0xbb && third === 0xbf ? 3 : 0;
  return { name: isUtf8(bytes) ? "utf8" : "windows-1252", markLength };
}

export function isLegacy(bytes: Buffer): boolean {
  return detectEncoding(bytes).name === "windows-1252";
}

export function decode(bytes: Buffer): string {
  const { name, markLength } = detectEncoding(bytes);
  const body = bytes.subarray(markLength);
  if (name === "utf8" || name === "utf16le") return body.toString(name);
  // Without `stream`, some releases of Node read this code page as ISO 8859-1.
  if (name === "windows-1252") return new TextDecoder(name).decode(body, { stream: true });
  const whole = body.subarray(0, body.length - (body.length % 2));
  return Buffer.from(whole).swap16().toString("utf16le");
}

function encode(text: string, { name }: Encoding): Buffer {
  if (name === "utf16be") return Buffer.from(text, "utf16le").swap16();
  return Buffer.from(text, name === "windows-1252" ? "latin1" : name);
}

/** Applies sorted edits to the bytes that `text` came from, and copies every other byte. */
export function splice(bytes: Buffer, text: string, edits: readonly Edit[]): Buffer {
  const encoding = detectEncoding(bytes);
  const sizeOf = (start: number, end: number): number =>
    encode(text.slice(start, end), encoding).length;
  const pieces: Buffer[] = [];
  let [copied, position, offset] = [0, encoding.markLength, 0];
  for (const edit of edits) {
    position += sizeOf(offset, edit.start);
    pieces.push(bytes.subarray(copied, position), encode(edit.text, encoding));
    copied = position += sizeOf(edit.start, edit.end);
    offset = edit.end;
  }
  return Buffer.concat([...pieces, bytes.subarray(copied)]);
}
