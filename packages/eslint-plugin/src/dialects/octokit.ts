// Octokit allows hyphens in names, encodes literal text itself, and also reads `:name`.
import { isValid, validate } from "@uri-template-lint/validator";
import { guess, quote } from "@uri-template-lint/validator/internal";
import type { Stretch } from "../text/stretches.ts";
import type { Dialect, Problem, TemplateVariable } from "./dialect.ts";
import { endOfPath, rfc6570 } from "./rfc6570.ts";

const METHOD = /^[a-z]+ (?=[/{h\0]|$)/i;
const COLON_NAME = /\{[^{}]*\}|:([a-z]\w+)/g;
/** Octokit takes these keys for its own options. */
const OPTION_NAMES = new Set(["method", "baseUrl", "url", "headers", "request", "mediaType"]);

function methodLength({ text, before }: Stretch): number {
  const length = METHOD.exec(before + text)?.[0].length ?? (/^\0 /.test(before + text) ? 2 : 0);
  return Math.max(0, length - before.length);
}

/** The same offsets in RFC 6570: only what Octokit cannot take stays wrong. */
function asRfc6570(stretch: Stretch): Stretch {
  const length = methodLength(stretch);
  const route = stretch.text.slice(length).replace(/\{[^{}]*\}?|[^{}]+/g, (piece) => {
    if (!piece.startsWith("{")) return piece.replace(/[^\w!#$&-;=?@[\]~]/g, "_");
    const plain = piece.replace(/(?<=\w)-/g, "_");
    return isValid(plain) ? plain : piece;
  });
  return { ...stretch, text: "_".repeat(length) + route };
}

function findSpace(stretch: Stretch): Problem[] {
  const from = methodLength(stretch);
  const outside = stretch.text.replace(/\{[^{}]*\}/g, ({ length }) => "_".repeat(length));
  const start = outside.indexOf(" ", from);
  if (start < 0) return [];
  const at = { start, end: start + 1 };
  const message = "Octokit ends the route at this space.";
  return [
    { ...at, message, help: `Write it as "%20", or remove it.`, suggestion: guess(at, "%20") },
  ];
}

type ColonName = Problem & TemplateVariable & { readonly isMeant: boolean };

function colonNames({ text, before }: Stretch): ColonName[] {
  const pathEnd = endOfPath(text, before);
  return [...text.matchAll(COLON_NAME)].flatMap(({ 0: written, 1: name, index: start }) => {
    if (name === undefined) return [];
    const isInPath = start < pathEnd;
    const previous = text.charAt(start - 1);
    return {
      name,
      isRequired: isInPath,
      // `/:owner` and `?ref=:ref` are placeholders on purpose.
      isMeant: isInPath ? !/\w/.test(previous) : /[=,]/.test(previous),
      start,
      end: start + written.length,
      message: `Octokit takes ${quote(written)} for a variable, and drops it when it has no value.`,
      help: `Pass the text as a parameter, or write the colon as "%3A".`,
      suggestion: guess({ start, end: start + 1 }, "%3A"),
    };
  });
}

export const octokitUrl: Dialect = {
  faults: (stretch) => validate(asRfc6570(stretch).text),

  advice: (stretch) => [
    ...rfc6570.advice(asRfc6570(stretch)).filter(({ code }) => code !== "colon-parameter"),
    ...colonNames(stretch).filter(({ isMeant }) => !isMeant),
  ],

  variables(stretch) {
    const braced = rfc6570.variables(asRfc6570(stretch)).map(({ start, end, isRequired }) => {
      const name = stretch.text.slice(start, end);
      return { name, start, end, isRequired: isRequired && !OPTION_NAMES.has(name) };
    });
    return [...braced, ...colonNames(stretch).filter(({ isMeant }) => isMeant)];
  },
};

export const octokitRoute: Dialect = {
  ...octokitUrl,
  faults(stretch, options) {
    const faults = octokitUrl.faults(stretch, options);
    return faults.length > 0 ? faults : findSpace(stretch);
  },
};
