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
import { findRouterSyntax, maskRouterSyntax, type RouterSyntax } from "./routers.ts";

/** Anything but `pchar`, `/`, and the `?` and `#` that have a check of their own. */
const FORBIDDEN_CHARACTER = /[^\w\-.~!$&'()*+,;=:@%/?#]/;

export interface PathTemplate extends Placeholders {
  readonly text: string;
  /** The offset of the first `?` or `#` outside braces, or else the length. */
  readonly pathEnd: number;
  /** It counts as fixed text, whatever characters it has. */
  readonly routerSyntax: readonly RouterSyntax[];
}

export function isPathLiteral(text: string): boolean {
  return !FORBIDDEN_CHARACTER.test(text) && !/[?#]/.test(text);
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

/** Some descriptions add one to tell two keys apart. Encoding it would change the URL. */
function explainTrailingSpace(start: number, end: number): Fault {
  return {
    start,
    end,
    message: "This path ends in a space, which clients send or drop as they please.",
    help: "Remove it. If another path is then the same, merge their operations.",
    suggestion: guess({ start, end }, ""),
  };
}

/** The first `//`, or character outside `pchar` and before `limit`, that is not a router's. */
export function findForbiddenCharacter(template: PathTemplate, limit: number): Fault | undefined {
  const { literals, pathEnd, routerSyntax } = template;
  if (!/[^\w\-./{}]|\/\//.test(template.text)) return undefined;
  const text = maskRouterSyntax(template.text, routerSyntax);
  for (const literal of literals) {
    const index = text.slice(literal.start, literal.end).search(FORBIDDEN_CHARACTER);
    const start = literal.start + index;
    if (index >= 0 && start < limit) {
      const character = characterAt(text, start);
      const at = { start, end: start + character.length };
      if (text.slice(start).trim() === "") return explainTrailingSpace(start, text.length);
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

/** Reads a path key, by the part of the grammar that holds in every version. */
export function readPath(text: string): PathTemplate {
  const routerSyntax = findRouterSyntax(text);
  const masked = maskRouterSyntax(text, routerSyntax);
  const { placeholders, literals, fault } = readPlaceholders(masked, {
    title: "OpenAPI",
    checkLiteral: text.includes("%") ? (literal) => findBadPercent(masked, literal) : undefined,
  });
  const delimiter = /[?#]/.test(masked) ? searchLiterals(masked, literals, /[?#]/) : -1;
  const pathEnd = delimiter < 0 ? text.length : delimiter;
  return {
    text,
    placeholders,
    literals,
    pathEnd,
    routerSyntax,
    fault: findMissingSlash(text) ?? fault,
  };
}
