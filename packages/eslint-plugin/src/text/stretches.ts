// The parts of a text that can be judged whatever its holes turn out to hold.
import type { Fragment, Text } from "./evaluate.ts";

export interface Stretch {
  readonly fragment: Fragment;
  /** Where `text` begins in the fragment. */
  readonly start: number;
  readonly text: string;
  /** All that is known to come before it, with a NUL for each hole. */
  readonly before: string;
}

/** The two ends of an expression that a hole may complete. Some dialects have hyphens in names. */
const HEAD = /^\{[+#./;?&]?[\w.%,:*-]*$/;
const TAIL = /^[+#./;?&]?[\w.%,:*-]*\}/;

/** `isOpenEnded` is for a string that more may be added to. */
export function stretchesOf({ fragments }: Text, isOpenEnded: boolean): Stretch[] {
  const stretches: Stretch[] = [];
  let before = "";
  let isInside = false;
  for (const [index, fragment] of fragments.entries()) {
    const { text } = fragment;
    const tail: RegExp = isInside ? /^[^{}]*(?:\}|$)/ : TAIL;
    const start: number = index > 0 ? (tail.exec(text)?.[0].length ?? 0) : 0;
    isInside &&= start === text.length && !text.endsWith("}");

    let end = text.length;
    if (isOpenEnded || index < fragments.length - 1) {
      const open = text.lastIndexOf("{");
      const isUnclosed = open >= start && !text.includes("}", open);
      const closesLater = /^[^{}]*\}/.test(fragments[index + 1]?.text ?? "");
      if (isUnclosed && (closesLater || HEAD.test(text.slice(open))))
        [end, isInside] = [open, true];
      else end -= /%[\da-f]?$/i.exec(text.slice(-2))?.[0].length ?? 0;
    }
    const known = before + text.slice(0, start);
    stretches.push({ fragment, start, text: text.slice(start, end), before: known });
    before += `${text}\0`;
  }
  return stretches;
}
