// The braces of paths, server URLs and their like. A name is any text without a brace, so this
// is not RFC 6570: `{user-id}` and `{a b}` are fine.
import type { Span } from "@uri-template-lint/validator";
import { findClosingBrace, guess, quote } from "@uri-template-lint/validator/internal";
import type { Fault } from "../core/fault.ts";
import { trimmed } from "../core/node.ts";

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

/** What a format adds to the grammar. */
export interface PlaceholderDialect {
  /** The format's name in messages. */
  readonly title: string;
  /** Its verdict on the text between placeholders. */
  readonly checkLiteral?: (literal: Span) => Fault | undefined;
}

function explainOpenBrace(text: string, start: number, nextOpen: number, title: string): Fault {
  const close = findClosingBrace(text, start);
  if (close < 0) {
    const end = start + text.slice(start).search(/(?<=.)[/{]|$/s);
    const written = text.slice(start, end);
    // Another bracket may have been typed for the brace.
    const opening = /^(\{[\w-]+)[)\]>]?$/.exec(written)?.[1];
    const help = opening
      ? `Write ${quote(`${opening}}`)}.`
      : `Add "}" after the name, or write a brace that is meant as text as "%7B".`;
    const suggestion = opening ? guess({ start: start + opening.length, end }, "}") : undefined;
    return { start, end, message: `${quote(written)} is never closed.`, help, suggestion };
  }
  const whole = { start, end: close + 1 };
  const name = /^\{\{+([^{}]+)\}+$/.exec(text.slice(start, whole.end))?.[1]?.trim();
  if (name) {
    return {
      ...whole,
      message: `${quote(text.slice(start, whole.end))} has doubled braces; ${title} uses single ones.`,
      help: `Write ${quote(`{${name}}`)}.`,
      suggestion: guess(whole, `{${name}}`),
    };
  }
  const patterned = /^\{([\w-]+) ?[:<]/.exec(text.slice(start, nextOpen))?.[1];
  if (patterned && text[start - 1] !== "$") {
    return {
      ...whole,
      message: `${quote(text.slice(start, whole.end))} is a router's pattern; ${title} has only a name between the braces.`,
      help: `Write ${quote(`{${patterned}}`)}, and put the pattern in the parameter's schema.`,
      suggestion: guess(whole, `{${patterned}}`),
    };
  }
  return {
    start: nextOpen,
    end: nextOpen + 1,
    message: `"{" is not allowed inside braces.`,
    help: `Put only a name between the braces. A pattern belongs in the parameter's schema.`,
  };
}

function explainBraces(
  text: string,
  start: number,
  next: number,
  title: string,
): Fault | undefined {
  if (text[start] === "}") {
    const help = `Add the "{" before the name, or remove this brace.`;
    return { start, end: start + 1, message: `"}" has no "{" before it.`, help };
  }
  if (text[next] !== "}") return explainOpenBrace(text, start, next, title);
  if (next > start + 1) return undefined;
  return { start, end: next + 1, message: `"{}" has no name.`, help: `Add one, as in "{id}".` };
}

function nextBrace(text: string, from: number): number {
  let index = from;
  while (index < text.length && text[index] !== "{" && text[index] !== "}") index++;
  return index;
}

/** Splits `text` at its braces. */
export function readPlaceholders(
  text: string,
  { title, checkLiteral }: PlaceholderDialect,
): Placeholders {
  const placeholders: Placeholder[] = [];
  const literals: Span[] = [];
  for (let from = 0; ;) {
    const start = nextBrace(text, from);
    const close = nextBrace(text, start + 1);
    const literal = { start: from, end: start };
    literals.push(literal);
    const isLast = start === text.length;
    const fault =
      checkLiteral?.(literal) ?? (isLast ? undefined : explainBraces(text, start, close, title));
    if (fault || isLast)
      return { placeholders: trimmed(placeholders), literals: trimmed(literals), fault };
    from = close + 1;
    placeholders.push({ name: text.slice(start + 1, close), start, end: from });
  }
}

/** The placeholders before the first fault. */
export function placeholdersOf(text: string): readonly Placeholder[] {
  return readPlaceholders(text, { title: "" }).placeholders;
}

/** The offset of the first match of `pattern` outside braces, or -1. */
export function searchLiterals(text: string, literals: readonly Span[], pattern: RegExp): number {
  for (const { start, end } of literals) {
    const index = text.slice(start, end).search(pattern);
    if (index >= 0) return start + index;
  }
  return -1;
}
