// Octokit allows hyphens in names, encodes literal text itself, and also reads `:name`.
import { guess, quote } from "@uri-template-lint/validator/internal";
import type { Stretch } from "../text/stretches.ts";
import type { Dialect, Problem, TemplateVariable } from "./dialect.ts";
import { HYPHENS, PUNCTUATION } from "./mask.ts";
import { endOfPath, rfc6570With } from "./rfc6570.ts";
import { HTTP_METHODS } from "./routes.ts";

const METHOD = /^(?:[a-z]+|\0) /i;
const UNSPACED_METHOD = new RegExp(`^(?:${HTTP_METHODS})(?=[/{]|https?:|\\s)`);
const COLON_NAME = /\{[^{}]*\}|:([a-z]\w+)/g;

/** Octokit takes these keys for its own options. */
export const OCTOKIT_OPTIONS = new Set([
  "method",
  "baseUrl",
  "url",
  "headers",
  "request",
  "mediaType",
]);

const grammar = rfc6570With({
  accepts: { inNames: HYPHENS, anyLiteral: true },
  tolerates: { inNames: PUNCTUATION, anyLiteral: true },
});

function methodLength({ text, before }: Stretch): number {
  return Math.max(0, (METHOD.exec(before + text)?.[0].length ?? 0) - before.length);
}

function replacing(start: number, end: number, text: string): Pick<Problem, "suggestion"> {
  return { suggestion: guess({ start, end }, text) };
}

/** Octokit splits a route at single spaces, and takes the first two parts. */
function findSpacing(stretch: Stretch): Problem | undefined {
  const { text, before } = stretch;
  const from = methodLength(stretch);
  const method = from === 0 && before === "" ? UNSPACED_METHOD.exec(text)?.[0] : undefined;
  if (method) {
    const blank = /^\s*/.exec(text.slice(method.length))?.[0] ?? "";
    return {
      start: 0,
      end: method.length,
      message: `No space follows the method, so Octokit takes ${quote(method)} for a part of the URL.`,
      help: `Put one space after ${quote(method)}.`,
      ...replacing(method.length, method.length + blank.length, " "),
    };
  }
  const outside = text.replace(/\{[^{}]*\}/g, ({ length }) => "_".repeat(length));
  const start = outside.indexOf(" ", from);
  if (start < 0) return undefined;
  const end = start + (/^ +/.exec(text.slice(start))?.[0].length ?? 1);
  if (start === from && (from > 0 || before === "")) {
    const message = "Octokit splits the route at this extra space, and loses the path.";
    return { start, end, message, help: "Remove it.", ...replacing(start, end, "") };
  }
  const message = "Octokit ends the route at this space.";
  const help = `Write it as "%20", or remove it.`;
  return { start, end: start + 1, message, help, ...replacing(start, start + 1, "%20") };
}

/** Octokit puts its base URL straight before a path. */
function findMissingSlash(stretch: Stretch): Problem | undefined {
  const start = methodLength(stretch);
  const known = (stretch.before + stretch.text).replace(METHOD, "");
  const [segment] = /^(?!http)\w[\w.-]*/.exec(stretch.text.slice(start)) ?? [];
  if (!segment || known.length !== stretch.text.length - start) return undefined;
  return {
    start,
    end: start + segment.length,
    message: `The path has no slash at its start, so Octokit joins ${quote(segment)} to the host's name.`,
    help: `Write ${quote(`/${segment}`)}.`,
    ...replacing(start, start + segment.length, `/${segment}`),
  };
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
      encodesPercent: true,
      // `/:owner` and `?ref=:ref` are placeholders on purpose.
      isMeant: isInPath ? !/\w/.test(previous) : /[=,]/.test(previous),
      start,
      end: start + written.length,
      message: `Octokit takes ${quote(written)} for a variable, and drops it when it has no value.`,
      help: `Pass the text as a parameter, or write the colon as "%3A".`,
      ...replacing(start, start + 1, "%3A"),
    };
  });
}

const octokit: Dialect = {
  encodesNames: true,

  faults: (stretch) => grammar.faults(stretch, {}),

  advice: (stretch) => [
    ...grammar.advice(stretch, {}).filter(({ code }) => code !== "colon-parameter"),
    ...colonNames(stretch).filter(({ isMeant }) => !isMeant),
  ],

  variables(stretch) {
    const braced = grammar.variables(stretch)?.map((variable) => ({
      ...variable,
      isRequired: variable.isRequired && !OCTOKIT_OPTIONS.has(variable.name),
    }));
    return braced && [...braced, ...colonNames(stretch).filter(({ isMeant }) => isMeant)];
  },
};

function octokitWith(findFault: (stretch: Stretch) => Problem | undefined): Dialect {
  return {
    ...octokit,
    faults(stretch, options) {
      const faults = octokit.faults(stretch, options);
      const fault = faults.length > 0 ? undefined : findFault(stretch);
      return fault ? [fault] : faults;
    },
  };
}

export const octokitRoute = octokitWith((route) => findSpacing(route) ?? findMissingSlash(route));

/** The dialect of a route, and of the `url` of an options object, which has no method before it. */
export const OCTOKIT = { route: octokitRoute, url: octokitWith(findMissingSlash) };

/** The same for a client whose base URL ends in a slash. */
export const OCTOKIT_RELATIVE = { route: octokitWith(findSpacing), url: octokit };
