// OpenAPI path keys. Only 3.2 has a grammar for them:
//   path-template = "/" *( path-segment "/" ) [ path-segment ]
//   path-segment  = 1*( path-literal / template-expression )
//   path-literal  = 1*pchar
import type { Span } from "@uri-template-lint/validator";
import {
  capitalize,
  characterAt,
  explainPercent,
  guess,
  mention,
  scanPctEncoded,
  toTriplets,
} from "@uri-template-lint/validator/internal";
import type { Fault } from "../../core/fault.ts";
import { type Placeholders, readPlaceholders, searchLiterals } from "../../shared/placeholders.ts";
import { findRepeatedName } from "../repeated-name.ts";
import { findRouterSegments, type ForeignPlaceholder } from "./foreign.ts";

/** Anything but `pchar`, `/`, and the `?` and `#` that have a check of their own. */
const FORBIDDEN_CHARACTER = /[^\w\-.~!$&'()*+,;=:@%/?#]/g;

export interface PathTemplate extends Placeholders {
  readonly text: string;
  /** The offset of the first `?` or `#` outside braces, or else the length. */
  readonly pathEnd: number;
  readonly routerSegments: readonly ForeignPlaceholder[];
}

function findBadPercent(text: string, { start, end }: Span): Fault | undefined {
  for (let index = start; index < end; index++) {
    if (text[index] === "%" && scanPctEncoded(text, index) === index) return explainPercent(index);
  }
  return undefined;
}

function findMissingSlash(text: string): Fault | undefined {
  if (text.startsWith("/")) return undefined;
  const message = `A path must begin with "/".`;
  const scheme = /^[a-z]+:\/\//i.exec(text)?.[0];
  if (scheme) {
    const help = "Move the scheme and the host to the server's URL.";
    return { start: 0, end: scheme.length, message, help };
  }
  const end = text === "" ? 0 : characterAt(text, 0).length;
  const suggestion = guess({ start: 0, end: 0 }, "/");
  return { start: 0, end, message, help: `Add "/" at the start.`, suggestion };
}

/** The first `//`, or character outside `pchar`, that is not within one of `excused`. */
export function findForbiddenCharacter(
  { text, literals, pathEnd }: PathTemplate,
  excused: readonly Span[],
): Fault | undefined {
  const excusedOffsets = new Set(excused.flatMap(({ start, end }) => [start, end - 1]));
  for (const literal of literals) {
    for (const { index } of text.slice(literal.start, literal.end).matchAll(FORBIDDEN_CHARACTER)) {
      const start = literal.start + index;
      if (excusedOffsets.has(start)) continue;
      const character = characterAt(text, start);
      const at = { start, end: start + character.length };
      const encoded = toTriplets(character);
      return {
        ...at,
        message: `${capitalize(mention(character))} is not allowed in the path of a URL.`,
        help: encoded ? `Write it as "${encoded}", or remove it.` : "Remove it.",
        suggestion: guess(at, encoded ?? ""),
      };
    }
  }
  const start = searchLiterals(text, literals, /\/\//);
  if (start < 0 || start >= pathEnd) return undefined;
  return {
    start,
    end: start + 2,
    message: `"//" leaves a segment empty, which OpenAPI 3.2 forbids.`,
    help: "Remove one slash.",
    suggestion: guess({ start, end: start + 1 }, ""),
  };
}

export function findQueryOrFragment({ text, pathEnd }: PathTemplate): Fault | undefined {
  if (pathEnd === text.length) return undefined;
  const at = { start: pathEnd, end: text.length };
  return text[pathEnd] === "?"
    ? {
        ...at,
        message: `"?" begins a query, which is not part of a path.`,
        help: `Remove the query, and declare its parameters with "in: query".`,
      }
    : {
        ...at,
        message: `"#" begins a fragment, which is not part of a path and never reaches the server.`,
        help: "Remove the fragment.",
      };
}

/** Reads a path key. `isStrict` applies the whole grammar of 3.2. */
export function readPath(text: string, isStrict: boolean): PathTemplate {
  const { placeholders, literals, fault } = readPlaceholders(text, {
    title: "OpenAPI",
    checkLiteral: (literal) => findBadPercent(text, literal),
  });
  const delimiter = searchLiterals(text, literals, /[?#]/);
  const pathEnd = delimiter < 0 ? text.length : delimiter;
  const routerSegments = /\/[:<]/.test(text)
    ? literals.flatMap((at) => findRouterSegments(text, at)).filter(({ start }) => start < pathEnd)
    : [];
  const template = { text, placeholders, literals, pathEnd, routerSegments };
  const strictFault = (): Fault | undefined =>
    findQueryOrFragment(template) ??
    findForbiddenCharacter(template, []) ??
    findRepeatedName(placeholders);
  return {
    ...template,
    fault: findMissingSlash(text) ?? fault ?? (isStrict ? strictFault() : undefined),
  };
}
