// The braces of OpenAPI paths and server URLs. A name is any text without a brace, so this is
// not RFC 6570: `{user-id}` and `{a b}` are fine.
import type { Span } from "@uri-template-lint/validator";
import { findClosingBrace, guess, quote } from "@uri-template-lint/validator/internal";
import type { Fault } from "./fault.ts";

/** The span includes the braces. */
export interface Placeholder extends Span {
  readonly name: string;
}

export interface Placeholders {
  readonly placeholders: readonly Placeholder[];
  /** The text before, between and after them: always one more than there are placeholders. */
  readonly literals: readonly Span[];
  /** The first fault. With one, the other members are incomplete. */
  readonly fault?: Fault;
}

function explainOpenBrace(text: string, start: number, nextOpen: number): Fault {
  const close = findClosingBrace(text, start);
  if (close < 0) {
    const end = start + text.slice(start).search(/(?<=.)[/{]|$/s);
    const written = text.slice(start, end);
    const help = /^\{[\w-]+$/.test(written)
      ? `Write ${quote(`${written}}`)}.`
      : `Add "}" after the name, or write a brace that is meant as text as "%7B".`;
    return { start, end, message: `${quote(written)} is never closed.`, help };
  }
  const whole = { start, end: close + 1 };
  const name = /^\{\{+([^{}]+)\}+$/.exec(text.slice(start, whole.end))?.[1]?.trim();
  if (name) {
    return {
      ...whole,
      message: `${quote(text.slice(start, whole.end))} has doubled braces; OpenAPI uses single ones.`,
      help: `Write ${quote(`{${name}}`)}.`,
      suggestion: guess(whole, `{${name}}`),
    };
  }
  return {
    start: nextOpen,
    end: nextOpen + 1,
    message: `"{" is not allowed inside braces.`,
    help: `Put only a name between the braces. A pattern belongs in the parameter's schema.`,
  };
}

function explainBraces(text: string, start: number, next: number): Fault | undefined {
  if (text[start] === "}") {
    const help = `Add the "{" before the name, or remove this brace.`;
    return { start, end: start + 1, message: `"}" has no "{" before it.`, help };
  }
  if (text[next] !== "}") return explainOpenBrace(text, start, next);
  if (next > start + 1) return undefined;
  return { start, end: next + 1, message: `"{}" has no name.`, help: `Add one, as in "{id}".` };
}

function nextBrace(text: string, from: number): number {
  let index = from;
  while (index < text.length && text[index] !== "{" && text[index] !== "}") index++;
  return index;
}

/** Splits `text` at its braces. `checkLiteral` gives the dialect's verdict on the text between. */
export function readPlaceholders(
  text: string,
  checkLiteral: (literal: Span) => Fault | undefined,
): Placeholders {
  const placeholders: Placeholder[] = [];
  const literals: Span[] = [];
  for (let from = 0; ;) {
    const start = nextBrace(text, from);
    const close = nextBrace(text, start + 1);
    const literal = { start: from, end: start };
    literals.push(literal);
    const isLast = start === text.length;
    const fault = checkLiteral(literal) ?? (isLast ? undefined : explainBraces(text, start, close));
    if (fault || isLast) return { placeholders, literals, fault };
    from = close + 1;
    placeholders.push({ name: text.slice(start + 1, close), start, end: from });
  }
}

/** The offset of the first match of `pattern` outside braces, or -1. */
export function searchLiterals(text: string, literals: readonly Span[], pattern: RegExp): number {
  for (const { start, end } of literals) {
    const index = text.slice(start, end).search(pattern);
    if (index >= 0) return start + index;
  }
  return -1;
}

/** Points at the second use of a name. */
export function findRepeatedName(placeholders: readonly Placeholder[]): Fault | undefined {
  const names = new Set<string>();
  const repeated = placeholders.find(({ name }) => names.size === names.add(name).size);
  return (
    repeated && {
      start: repeated.start,
      end: repeated.end,
      message: `The name ${quote(repeated.name)} is used twice, which OpenAPI 3.2 forbids.`,
      help: "Give each placeholder a name of its own.",
    }
  );
}
