// An input method for Chinese or Japanese types braces that the grammar takes for fixed text.
import { isExpression } from "../diagnose/braces.ts";
import { diagnostic, guess, span } from "../diagnose/fault.ts";
import { isBaseUrl } from "../diagnose/foreign/meaning.ts";
import { toHalfWidth } from "../grammar/spelling.ts";
import { quote } from "../messages/quote.ts";
import type { Diagnostic } from "../types/diagnostics.ts";

const FULL_WIDTH = /[｛﹛]{1,2}([^{}｛｝﹛﹜]{1,200})[｝﹜]{1,2}/g;

export function* adviseFullWidth(text: string): Generator<Diagnostic> {
  for (const { 0: written, 1: body = "", index } of text.matchAll(FULL_WIDTH)) {
    const at = span(index, index + written.length);
    const list = toHalfWidth(body)
      .replace(/\s*,\s*/g, ",")
      .trim();
    // A name such as `user-id` or `用户` gets its own diagnostic once the braces are mended.
    const mendable = /[/=]/.test(text.charAt(index - 1)) ? /[-\p{L}]/gu : /-/g;
    if (!isExpression(`{${list.replace(mendable, "_")}}`)) continue;
    const isBase = /^\w/.test(list) && isBaseUrl(text, at, list);
    const meant = `{${isBase ? "+" : ""}${list}}`;
    yield diagnostic(
      "full-width-braces",
      at,
      `${quote(written)} has full-width braces, so it is fixed text and is never expanded.`,
      `Write ${quote(meant)}.`,
      guess(at, meant),
    );
  }
}
