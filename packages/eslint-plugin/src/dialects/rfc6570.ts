// RFC 6570, and the readers that differ from it only in what they let pass.
import { advise, type Expression, isValid, type Options } from "@uri-template-lint/validator";
import { validate } from "@uri-template-lint/validator";
import { expressionsOf } from "@uri-template-lint/validator/internal";
import type { Stretch } from "../text/stretches.ts";
import type { Dialect, Problem, TemplateVariable } from "./dialect.ts";
import { type Leeway, mask } from "./mask.ts";

export interface Habits {
  /** What it reads properly, and so gets no report. */
  readonly accepts?: Leeway;
  /** What it lets pass, and so gets a warning. This includes all that it accepts. */
  readonly tolerates?: Leeway;
  /** Which of the remaining faults are errors, if not all. */
  readonly isError?: (fault: Problem) => boolean;
  /** It encodes a "%" again also in `{+x}` and `{#x}`, where RFC 6570 keeps it. */
  readonly reencodes?: boolean;
  readonly encodesNames?: boolean;
}

export interface Rfc6570Dialect extends Dialect {
  /** Only the offsets of the names hold, as their characters may be masked. */
  readonly expressions: (text: string) => Expression[] | undefined;
}

/** Where the query or the fragment begins, in text that follows `before`. */
export function endOfPath(text: string, before: string): number {
  const end = /[?#]/.test(before) ? 0 : text.search(/[?#]/);
  return end < 0 ? text.length : end;
}

function faultsOf(original: string, leeway: Leeway, options: Options): Problem[] {
  const { text, restore } = mask(original, leeway);
  return validate(text, options).map(restore);
}

function adviceOf({ text: original, before }: Stretch, leeway: Leeway): Problem[] {
  const { text, restore } = mask(original, leeway);
  return advise(text)
    .filter(({ code, start }) => {
      // A hole may have begun the query.
      if (code === "continuation-without-query") return !before.includes("\0");
      return code !== "colon-parameter" || start < endOfPath(text, before);
    })
    .map(restore);
}

function asDeparture(fault: Problem): Problem {
  return { ...fault, message: `${fault.message} Only a lenient reader accepts this.` };
}

export function rfc6570With(habits: Habits): Rfc6570Dialect {
  const { accepts = {}, tolerates = accepts, isError, reencodes = false, encodesNames } = habits;

  const expressions = (original: string): Expression[] | undefined => {
    const { text } = mask(original, tolerates);
    return isValid(text, { reservedOperators: true }) ? expressionsOf(text) : undefined;
  };

  return {
    encodesNames,
    expressions,

    faults: ({ text }, options) =>
      faultsOf(text, tolerates, options).filter((fault) => isError?.(fault) ?? true),

    advice(stretch, { reservedOperators }) {
      const isStrict = tolerates === accepts && !isError;
      // A team that writes one name with a hyphen writes them all so, and one warning says it.
      const [departure] = isStrict ? [] : faultsOf(stretch.text, accepts, { reservedOperators });
      return [...(departure ? [asDeparture(departure)] : []), ...adviceOf(stretch, tolerates)];
    },

    // `{/x}` and `{.x}` bring their own separator, and are written so that they can be left out.
    variables({ text, before }) {
      const pathEnd = endOfPath(text, before);
      return expressions(text)?.flatMap(({ operator, variables, end }): TemplateVariable[] =>
        variables.map(({ name: { length }, start }) => ({
          name: text.slice(start, start + length),
          start,
          end: start + length,
          isRequired: end <= pathEnd && (operator === "" || operator === "+"),
          encodesPercent: reencodes || (operator !== "+" && operator !== "#"),
        })),
      );
    },
  };
}

export const rfc6570 = rfc6570With({});
