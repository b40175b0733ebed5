import type { JSONSchema, TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Options, Span } from "@uri-template-lint/validator";
import { quote } from "@uri-template-lint/validator/internal";
import type { SourceCode } from "./ast.ts";
import type { Problem } from "./dialects/dialect.ts";
import { Finder } from "./find/finder.ts";
import type { Site } from "./find/site.ts";
import { NAMESPACE, readSettings } from "./settings.ts";
import { type SourceEdit, toEdit, toRange } from "./text/source-range.ts";
import type { Stretch } from "./text/stretches.ts";

/** The validator words its own messages, so the rules only pass text through. */
const MESSAGES = { problem: "{{text}}", suggestion: "{{text}}" };

type MessageId = keyof typeof MESSAGES;
type Context = Readonly<TSESLint.RuleContext<MessageId, [Options?]>>;

interface Docs {
  readonly recommended: true;
  readonly severity: "error" | "warn";
}

/** An edit to the source. One that is not `safe` is offered under its `label`. */
interface Remedy extends SourceEdit {
  readonly safe: boolean;
  readonly label: string;
}

export class Reporter {
  readonly source: SourceCode;
  readonly #options: Options;
  readonly #context: Context;
  /** One constant may be the template of many calls. */
  readonly #reported = new Set<string>();

  constructor(context: Context, options: Options) {
    this.#context = context;
    this.source = context.sourceCode;
    this.#options = options;
  }

  optionsFor({ reservedOperators }: Site): Options {
    return { ...this.#options, ...(reservedOperators && { reservedOperators }) };
  }

  report([start, end]: TSESTree.Range, text: string, remedy?: Remedy): void {
    if (this.#reported.size === this.#reported.add(`${start} ${text}`).size) return;
    const loc = {
      start: this.source.getLocFromIndex(start),
      end: this.source.getLocFromIndex(end),
    };
    const fix: TSESLint.ReportFixFunction = (fixer) =>
      remedy ? fixer.replaceTextRange(remedy.range, remedy.text) : null;
    const suggestion = { messageId: "suggestion", data: { text: remedy?.label }, fix } as const;
    const offer = remedy && (remedy.safe ? { fix } : { suggest: [suggestion] });
    this.#context.report({ loc, messageId: "problem", data: { text }, ...offer });
  }

  reportIn({ fragment, start, text }: Stretch, problem: Problem): void {
    const shift = (span: Span): Span => ({ start: span.start + start, end: span.end + start });
    const { message, help, suggestion } = problem;
    const edit =
      suggestion && toEdit(fragment, { ...suggestion, ...shift(suggestion) }, this.source);
    const remedy = edit && {
      ...edit,
      safe: suggestion.safe,
      label: describeEdit(text.slice(suggestion.start, suggestion.end), suggestion.text),
    };
    const range = toRange(fragment, shift(problem), this.source);
    this.report(range, help === undefined ? message : `${message} ${help}`, remedy);
  }
}

export function describeEdit(before: string, after: string): string {
  if (before === "") return `Insert ${quote(after)}.`;
  return after === "" ? `Remove ${quote(before)}.` : `Change ${quote(before)} to ${quote(after)}.`;
}

interface Definition {
  readonly description: string;
  readonly severity: Docs["severity"];
  readonly offers: { fixable?: "code"; hasSuggestions?: true };
  readonly options?: Record<string, JSONSchema.JSONSchema4>;
  readonly check: (site: Site, reporter: Reporter) => void;
}

export type Rule = TSESLint.RuleModule<MessageId, [Options?], Docs>;

interface Run {
  readonly finder: Finder;
  /** Those of `valid-template`. What they accept, no other rule reports. */
  options: Options;
  isOver: boolean;
}

/** The first rule of a run starts it. A host may lint one parsed file more than once. */
const runs = new WeakMap<SourceCode, Run>();

export function defineRule({ description, severity, offers, options, check }: Definition): Rule {
  return {
    meta: {
      type: "problem",
      docs: { description, recommended: true, severity },
      messages: MESSAGES,
      schema: options ? [{ type: "object", properties: options, additionalProperties: false }] : [],
      ...(options && { defaultOptions: [{}] }),
      ...offers,
    },
    create(context) {
      const { sourceCode, settings } = context;
      if (!sourceCode) throw new Error("The uri-template plugin needs ESLint 8.57 or later.");
      // In a language other than JavaScript there are no literals to read.
      if (sourceCode.ast.type !== "Program") return {};
      let run = runs.get(sourceCode);
      const isFirst = !run || run.isOver;
      if (!run || isFirst) {
        const finder = new Finder(sourceCode, readSettings(settings[NAMESPACE]));
        run = { finder, options: {}, isOver: false };
        runs.set(sourceCode, run);
      }
      if (options) run.options = context.options[0] ?? {};
      const { finder } = run;
      return {
        ...(isFirst && finder.listeners()),
        "Program:exit"() {
          run.isOver = true;
          const reporter = new Reporter(context, run.options);
          if (isFirst && finder.settings.fault) reporter.report([0, 0], finder.settings.fault);
          for (const site of finder.sites) check(site, reporter);
        },
      };
    },
  };
}
