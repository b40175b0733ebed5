import type { Diagnostic } from "@uri-template-lint/validator";

/** Hides each match behind as many "_", which are valid both as fixed text and in a name. */
export function masking(placeholders: RegExp): (text: string) => string {
  return (text) => text.replace(placeholders, (placeholder) => "_".repeat(placeholder.length));
}

/** Quotes the text as it is written, and drops an edit that would write a mask into the file. */
export function unmask(found: Diagnostic, masked: string, written: string): Diagnostic {
  if (masked === written) return found;
  const originals = new Map<string, string>();
  for (const { 0: run, index } of masked.matchAll(/_+/g)) {
    // Of masks with one length, the last that begins before the fault ends is the one quoted.
    if (index < found.end || !originals.has(run)) {
      originals.set(run, written.slice(index, index + run.length));
    }
  }
  const restore = (text: string): string => text.replace(/_+/g, (run) => originals.get(run) ?? run);
  const { suggestion, ...rest } = found;
  const { start, end } = suggestion ?? found;
  return {
    ...rest,
    message: restore(found.message),
    ...(found.help !== undefined && { help: restore(found.help) }),
    ...(suggestion && masked.slice(start, end) === written.slice(start, end) && { suggestion }),
  };
}
