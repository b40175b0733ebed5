import type { Diagnostic, Options, Span } from "@uri-template-lint/validator";
import type { Stretch } from "../text/stretches.ts";

/** Its offsets are in the text of a stretch. */
export type Problem = Omit<Diagnostic, "code"> & { readonly code?: string };

export interface TemplateVariable extends Span {
  readonly name: string;
  /** Without a value, it leaves a gap in the path. */
  readonly isRequired: boolean;
}

/** How one kind of reader takes a string. `advice` and `variables` see only text with no fault. */
export interface Dialect {
  readonly faults: (stretch: Stretch, options: Options) => Problem[];
  readonly advice: (stretch: Stretch) => Problem[];
  readonly variables: (stretch: Stretch) => TemplateVariable[];
}

/** The diagnostics about braces, which hold also where the rest of RFC 6570 does not. */
export function isAboutBraces({ code }: Diagnostic): boolean {
  return /brace|^(?:unclosed|nested|empty)-expression$/.test(code);
}
