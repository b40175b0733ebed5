import { quote } from "../messages/quote.ts";
import type { Diagnostic } from "../types/diagnostics.ts";

/** Thrown for a template that cannot be used. The message gives the first diagnostic. */
export class UriTemplateError extends Error {
  override readonly name = "UriTemplateError";
  readonly diagnostics: readonly Diagnostic[];

  constructor(template: string, diagnostics: readonly Diagnostic[], lead = "Invalid URI template") {
    const [first] = diagnostics;
    const subject = typeof template === "string" ? ` ${quote(template)}` : "";
    const reason = first ? ` at offset ${first.start}: ${first.message} ${first.help ?? ""}` : "";
    super(`${lead}${subject}${reason}`.trimEnd());
    this.diagnostics = diagnostics;
  }
}
