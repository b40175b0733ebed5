// A part of a URI in the one spelling that fixed text is compared in, with the way back to the raw text.
import { endOfRun, isIn, LITERAL, UNRESERVED } from "../grammar/characters.ts";
import { scanPctEncoded } from "../grammar/scanner.ts";
import { toTriplets } from "../grammar/spelling.ts";
import { characterAt } from "../messages/quote.ts";

export interface Subject {
  readonly raw: string;
  readonly text: string;
  /** For each offset in `text` the one in `raw`, or -1 within a character. Undefined when equal. */
  readonly offsets: readonly number[] | undefined;
}

export interface Spelling {
  /** The class of the ASCII characters whose triplets count as the character. */
  readonly decodes: number;
  readonly plusAsSpace: boolean;
}

const IN_PATH: Spelling = { decodes: UNRESERVED, plusAsSpace: false };

export function toSubject(raw: string, { decodes, plusAsSpace } = IN_PATH): Subject {
  if (!plusAsSpace && endOfRun(raw, 0, LITERAL) === raw.length) {
    return { raw, text: raw, offsets: undefined };
  }
  let text = "";
  const offsets: number[] = [];
  for (let start = 0; start < raw.length;) {
    const isTriplet = scanPctEncoded(raw, start) > start;
    const written = isTriplet ? raw.slice(start, start + 3) : characterAt(raw, start);
    let spelled = written;
    if (isTriplet) {
      const code = parseInt(written.slice(1), 16);
      spelled = isIn(code, decodes) ? String.fromCharCode(code) : written.toUpperCase();
    } else if (plusAsSpace && written === "+") {
      spelled = "%20";
    } else if (written !== "%" && !isIn(written.charCodeAt(0), LITERAL)) {
      spelled = toTriplets(written) ?? written;
    }
    text += spelled;
    offsets.push(start);
    for (let rest = spelled.length; rest > 1; rest--) offsets.push(-1);
    start += written.length;
  }
  offsets.push(raw.length);
  return { raw, text, offsets };
}

export function rawSlice({ raw, offsets }: Subject, start: number, end: number): string {
  return offsets ? raw.slice(offsets[start], offsets[end]) : raw.slice(start, end);
}
