// Cuts a template into its path, query and fragment.
import { UriTemplateError } from "../diagnose/error.ts";
import { requireBehaviour } from "../expand/expression.ts";
import { decode, normalise } from "../match/normalise.ts";
import { splitPair } from "../match/readings.ts";
import { readParts } from "../template/read-parts.ts";
import type { Template } from "../template/template.ts";
import type { Diagnostic } from "../types/diagnostics.ts";
import type { Expression, Literal, VariableSpec } from "../types/syntax.ts";
import { explainAfterQuery, findAmbiguity } from "./ambiguity.ts";
import type { Parameter, Piece, Route, Variable } from "./route.ts";
import type { Settings } from "./settings.ts";

function toParameter(pieces: Piece[]): Parameter {
  const [first, ...rest] = pieces;
  if (first?.type !== "text") return { key: undefined, pieces };
  const [key, text] = splitPair(first.text);
  if (text === undefined && rest.length > 0) return { key: undefined, pieces };
  return { key: decode(key), pieces: text ? [{ type: "text", text }, ...rest] : rest };
}

class Cutter {
  readonly path: Piece[] = [];
  readonly parameters: Piece[][] = [];
  readonly optional: Variable[] = [];
  readonly fragment: Piece[] = [];
  /** The first thing that has no place of its own. */
  fault: Diagnostic | undefined;
  /** Where the next piece goes. Nowhere right after `{?a}`. */
  #target: Piece[] | undefined = this.path;
  readonly #limits = new Map<string, number>();
  readonly #text: string;
  readonly #settings: Settings;

  constructor(text: string, settings: Settings) {
    this.#text = text;
    this.#settings = settings;
  }

  addLiteral(literal: Literal): void {
    for (const text of normalise(literal.text).split(/([?&#])/)) {
      if (text === "#") this.#target = this.fragment;
      if (this.#beginsParameter(text)) this.parameters.push((this.#target = []));
      else if (text !== "") this.#add({ type: "text", text }, literal);
    }
  }

  addExpression(expression: Expression): void {
    const { operator, variables } = expression;
    const { first, separator, named, allowsReserved } = requireBehaviour(expression);
    if (operator === "#") this.#target = this.fragment;
    if (named) {
      const pairs = variables.map((spec) => this.#toVariable(spec, spec.explode));
      if (operator === ";" || this.#target === this.fragment) {
        this.#add({ type: "pairs", lead: first, separator, variables: pairs }, expression);
      } else {
        for (const variable of pairs) this.optional.push(variable);
        this.#target = undefined;
      }
      return;
    }
    for (const [position, spec] of variables.entries()) {
      const isPath = spec.explode && operator === "" && this.#settings.spanSegments;
      const slot: Piece = {
        type: "slot",
        lead: position === 0 ? first : separator,
        separator: spec.explode ? separator : ",",
        spansSegments: allowsReserved || isPath || (spec.explode && operator === "/"),
        variable: this.#toVariable(spec, spec.explode && !isPath),
      };
      this.#add(slot, expression);
    }
  }

  #beginsParameter(text: string): boolean {
    const target = this.#target;
    if (target === this.fragment) return false;
    if (target === this.path) return text === "?";
    return text === "&" || (text === "?" && target === undefined);
  }

  #add(piece: Piece, part: Literal | Expression): void {
    const target = this.#target;
    const last = target?.at(-1);
    if (!target) {
      this.fault ??= explainAfterQuery(this.#text, part);
    } else if (last?.type === "text" && piece.type === "text") {
      target[target.length - 1] = { type: "text", text: last.text + piece.text };
    } else if (last?.type === "pairs" && piece.type === "pairs" && last.separator === piece.lead) {
      for (const variable of piece.variables) last.variables.push(variable);
    } else {
      target.push(piece);
    }
  }

  #toVariable({ name, prefix, explode, start, end }: VariableSpec, isList: boolean): Variable {
    const limit = prefix ?? Infinity;
    const earlierLimit = this.#limits.get(name) ?? 0;
    this.#limits.set(name, Math.max(limit, earlierLimit));
    const shape = this.#settings.maps.has(name) ? "map" : isList ? "list" : "string";
    const pattern = this.#settings.patterns.get(name);
    return { name, key: decode(name), shape, explode, limit, earlierLimit, pattern, start, end };
  }
}

/** Throws a `UriTemplateError` for a template that is invalid, or that no router can read. */
export function compile(template: string | Template, index: number, settings: Settings): Route {
  // A template is known by its public members: it may come from the other module format.
  const isParsed = typeof template === "object" && Array.isArray(template?.parts);
  const text = isParsed ? String(template) : (template as string);
  const cutter = new Cutter(text, settings);
  for (const part of readParts(text)) {
    if (part.type === "literal") cutter.addLiteral(part);
    else cutter.addExpression(part);
  }
  const { path, optional, fragment } = cutter;
  const required = cutter.parameters.filter((pieces) => pieces.length > 0).map(toParameter);
  const route = {
    template,
    index,
    path,
    query: required.length + optional.length > 0 ? { required, optional } : undefined,
    fragment: fragment.length > 0 ? fragment : undefined,
    bound: isParsed ? Object.entries(template.bound) : [],
  };
  const fault = cutter.fault ?? findAmbiguity(route);
  if (fault) throw new UriTemplateError(text, [fault], "Cannot route with");
  return route;
}
