import { UriTemplateError } from "../diagnose/error.ts";
import { byPosition, checkValues, givenValue } from "../expand/lookup.ts";
import { expandPartially } from "../expand/partial.ts";
import { checkPlaces } from "../expand/place.ts";
import { expandPlainly, expandPlan, type Plan, toPlan, type Written } from "../expand/plan.ts";
import { type Bound, type Defined, toDefined, ValueFault } from "../expand/values.ts";
import { Matcher } from "../match/matcher.ts";
import { toMatchedValue } from "../match/readings.ts";
import type { VariableNames } from "../types/literals.ts";
import type { Level, Part } from "../types/syntax.ts";
import type { ExpandOptions, Match, MatchedValue, MatchOptions, Values } from "../types/values.ts";
import { isSameBound, joinPaths, mergeBound } from "./compose.ts";
import { hasHost, hasScheme, levelOf, namesIn } from "./inspect.ts";
import { readParts } from "./read-parts.ts";

type Transforming = Required<Pick<ExpandOptions, "transform">>;

type PartialOptions = Pick<ExpandOptions, "transform" | "encode">;

type BoundValue = MatchedValue | [key: string, value: string][];

type NamesOf<Other> =
  Other extends Template<infer Name> ? Name : Other extends string ? VariableNames<Other> : never;

/** For text that is made of templates which were accepted before. */
function derive<Name extends string>(text: string, bound: Bound): Template<Name> {
  const parts = readParts(text, { reservedOperators: true });
  return new Template(text, parts, bound.size > 0 ? bound : undefined);
}

/** A valid template, as `parse` returns it. It never changes. */
export class Template<Name extends string = string> {
  /** The literals and expressions in order. Their spans cover the whole text. */
  readonly parts: readonly Part[];
  readonly #text: string;
  readonly #bound: Bound | undefined;
  #plan: Plan | undefined;
  #matcher: Matcher | undefined;

  constructor(text: string, parts: readonly Part[], bound?: Bound) {
    this.#text = text;
    this.parts = parts;
    this.#bound = bound;
  }

  /** The name of each variable that is not bound, once, in order of first use. */
  get variables(): readonly Name[] {
    return [...namesIn(this.parts)].filter((name) => !this.#bound?.has(name)) as Name[];
  }

  /** The values that `expandPartial` could not write into the text. `toString` leaves them out. */
  get bound(): Match<Name, BoundValue> {
    const pairs = Array.from(this.#bound ?? [], ([name, value]) => [name, toBoundValue(value)]);
    return Object.fromEntries(pairs) as Match<Name, BoundValue>;
  }

  /** The lowest level whose syntax covers the template. */
  get level(): Level {
    return levelOf(this.parts);
  }

  /** How many characters stand outside expressions. */
  get staticLength(): number {
    return this.parts.reduce(
      (sum, part) => sum + (part.type === "literal" ? part.text.length : 0),
      0,
    );
  }

  /** Whether the text itself has a scheme, as in `https:` or `{scheme}:`. `{+base}` does not count. */
  get hasScheme(): boolean {
    return hasScheme(this.parts);
  }

  /** Whether the text itself has a `//` with a host after it. */
  get hasHost(): boolean {
    return hasHost(this.parts);
  }

  toString(): string {
    return this.#text;
  }

  /** Throws a `UriTemplateError` that names the variable when a value cannot be expanded. */
  expand(values?: Values<Name>, options?: ExpandOptions): string;
  expand(values: Values<Name, unknown>, options: ExpandOptions & Transforming): string;
  expand(values: object = {}, options?: ExpandOptions): string {
    const named = this.#byName(values);
    try {
      const plan = (this.#plan ??= toPlan(this.#text, this.parts));
      return options === undefined && this.#bound === undefined
        ? expandPlainly(plan, named)
        : expandPlan(plan, named, options, this.#bound);
    } catch (error) {
      throw this.#explain(error, "Cannot expand");
    }
  }

  /**
   * Expands, and resolves the result against `base`. Throws a `TypeError` when that is no URL, and
   * a `UriTemplateError` for a value such as ".." that would leave its place, unless in `{+x}`.
   */
  expandToUrl(values?: Values<Name>, base?: string | URL, options?: ExpandOptions): URL;
  expandToUrl(values: object = {}, base?: string | URL, options?: ExpandOptions): URL {
    const named = this.#byName(values);
    try {
      const plan = (this.#plan ??= toPlan(this.#text, this.parts));
      const written: Written[] = [];
      const uri = expandPlan(plan, named, options, this.#bound, written);
      checkPlaces(uri, written, uri.startsWith("//") && this.hasHost);
      return new URL(uri, base);
    } catch (error) {
      throw this.#explain(error, "Cannot expand");
    }
  }

  /** Fills in the variables that are given, and returns the template of the rest. */
  expandPartial(values?: Values<Name>, options?: PartialOptions): Template<Name>;
  expandPartial(
    values: Values<Name, unknown>,
    options: PartialOptions & Transforming,
  ): Template<Name>;
  expandPartial(values: object = {}, options?: PartialOptions): Template<Name> {
    const named = this.#byName(values);
    try {
      const { text, bound } = expandPartially(this.#text, this.parts, this.#bound, named, options);
      return derive(text, bound);
    } catch (error) {
      throw this.#explain(error, "Cannot expand");
    }
  }

  /** The decoded values that expand to `uri`, or null. A value may hold anything, `../` included. */
  match<Type = MatchedValue>(uri: string, options?: MatchOptions<Type>): Match<Name, Type> | null {
    if (typeof uri !== "string") throw new TypeError("The URI to match must be a string.");
    try {
      this.#matcher ??= new Matcher(this.parts, this.#bound);
      return this.#matcher.match(uri, options) as Match<Name, Type> | null;
    } catch (error) {
      throw this.#explain(error, "Cannot match with");
    }
  }

  /** This template followed at once by another. */
  concat<Other extends Template | string>(other: Other): Template<Name | NamesOf<Other>> {
    return derive(this.#text + String(other), mergeBound(this.#bound, boundOf(other)));
  }

  /** This template and another with exactly one slash between their paths. */
  joinPath<Other extends Template | string>(other: Other): Template<Name | NamesOf<Other>> {
    const bound = mergeBound(this.#bound, boundOf(other));
    return derive(joinPaths(this.#text, String(other)), bound);
  }

  /** Whether both have the same text and the same bound values. */
  equals(other: Template): boolean {
    return this.#text === String(other) && isSameBound(this.#bound, boundOf(other));
  }

  #byName(values: object): object {
    checkValues(values);
    return Array.isArray(values) ? byPosition(values, this.variables) : values;
  }

  #explain(error: unknown, lead: string): unknown {
    if (!(error instanceof ValueFault)) return error;
    return new UriTemplateError(this.#text, [error.diagnostic], lead);
  }
}

function toBoundValue(value: Defined): BoundValue {
  const isRepeated = typeof value === "object" && "pairs" in value;
  return isRepeated
    ? value.pairs.map((pair): [string, string] => [...pair])
    : toMatchedValue(value);
}

/** Checks text, and reads a template by its public members: it may come from the other module format. */
function boundOf(other: Template | string): Bound | undefined {
  if (typeof other !== "object") {
    readParts(other);
    return undefined;
  }
  const values: Partial<Record<string, BoundValue>> = other.bound;
  const bound = new Map<string, Defined>();
  for (const part of other.parts) {
    for (const variable of part.type === "expression" ? part.variables : []) {
      const value = toDefined(givenValue(values, variable.name), variable);
      if (value !== undefined) bound.set(variable.name, value);
    }
  }
  return bound;
}
