import type { Diagnostic, Options, Span } from "@uri-template-lint/validator";
import type { Stretch } from "../text/stretches.ts";

/** Its offsets are in the text of a stretch. */
export type Problem = Omit<Diagnostic, "code"> & { readonly code?: string };

export interface TemplateVariable extends Span {
  readonly name: string;
  /** Without a value, it leaves a gap in the path. */
  readonly isRequired: boolean;
  /** Whether a "%20" in its value becomes "%2520". */
  readonly encodesPercent: boolean;
}

/** How one kind of reader takes a string. `advice` and `variables` see only text with no fault. */
export interface Dialect {
  readonly faults: (stretch: Stretch, options: Options) => Problem[];
  readonly advice: (stretch: Stretch, options: Options) => Problem[];
  /** Undefined where they cannot be told. */
  readonly variables: (stretch: Stretch) => TemplateVariable[] | undefined;
  /** It percent-encodes the names in a query, so `{?a%2Db}` sends "a%252Db". */
  readonly encodesNames?: boolean;
  /** It is not known to expand the string, which may be a URL like any other. */
  readonly isPassive?: boolean;
}

/** The faults that no reader can make sense of. */
export function isUnbalanced({ code }: Problem): boolean {
  return code === "unclosed-expression" || code === "unmatched-brace";
}

/** A template with a fault gets no other report, since nothing else about it is sure. */
export function isSound({ faults }: Dialect, stretches: readonly Stretch[]): boolean {
  return stretches.every((stretch) => faults(stretch, { reservedOperators: true }).length === 0);
}
