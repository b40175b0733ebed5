// An operation as one RFC 6570 template, after Appendix C of OpenAPI 3.1.1.
import { scanLiterals, toTriplets, toVarname } from "@uri-template-lint/validator/internal";
import { member, type Node } from "../../core/node.ts";
import type { References } from "../../core/references.ts";
import type { Placeholder } from "../../shared/placeholders.ts";
import { type Parameter, parametersOf } from "../parameters/parameter.ts";
import { nestsCollections, serializationOf } from "../parameters/serialization.ts";
import { readForeignName } from "../paths/foreign.ts";
import type { PathTemplate } from "../paths/grammar.ts";
import { PRIMITIVE } from "../schemas/types.ts";
import type { Version } from "../version.ts";
import type { Operation } from "./operation.ts";

/** The parameter that a variable stands for. */
export interface TemplateParameter {
  readonly name: string;
  readonly in: string;
  readonly required: boolean;
}

/** A parameter whose value no template can serialise. */
export interface UnexpressedParameter {
  /** For one that is out of reach, its `$ref`. */
  readonly name: string;
  /** Missing for one that is out of reach. */
  readonly in?: string;
  readonly reason: string;
}

export interface OperationTemplate {
  readonly template: string;
  /** By the variable's name, as the template spells it. */
  readonly variables: Readonly<Record<string, TemplateParameter>>;
  readonly unexpressed: readonly UnexpressedParameter[];
}

const PATH_OPERATORS = new Map([
  ["simple", ""],
  ["label", "."],
  ["matrix", ";"],
]);

/** How a template writes a parameter, or why none can. */
type Spelling = { operator: string; modifier: string } | { reason: string };

function spell(parameter: Parameter, version: Version, references: References): Spelling {
  const { location, definition } = parameter;
  if (location === "querystring") return { reason: "it is the whole query, in a media type" };
  if (location !== "path" && location !== "query") return { reason: "it is not part of the URL" };
  if (member(definition.value, "content") !== undefined) {
    return { reason: "it is serialised as a media type" };
  }
  const serialization = serializationOf(parameter, version, references);
  const { style, explode, allowReserved, types } = serialization;
  const operator = location === "path" ? PATH_OPERATORS.get(style) : style === "form" && "?";
  if (typeof operator !== "string") return { reason: `RFC 6570 has nothing like "${style}"` };
  if (allowReserved && operator !== "") {
    return { reason: `RFC 6570 cannot combine "allowReserved" with "${style}"` };
  }
  if (nestsCollections(serialization, references)) {
    return { reason: "it holds arrays or objects within its value" };
  }
  const modifier = explode && (types & ~PRIMITIVE) !== 0 ? "*" : "";
  return { operator: allowReserved ? "+" : operator, modifier };
}

/** Percent-encodes what may stand in a path key but not in a template. */
function toLiteral(text: string): string {
  let literal = "";
  for (let start = 0; start < text.length;) {
    const stop = scanLiterals(text, start);
    const [character = ""] = text.slice(stop, stop + 2);
    literal += text.slice(start, stop) + (toTriplets(character) ?? "%EF%BF%BD");
    start = stop + character.length;
  }
  return literal;
}

function toVariable(name: string): string {
  return toVarname(name) ?? toVarname(name.replace(/\p{Surrogate}/gu, "\uFFFD")) ?? "";
}

class TemplateWriter {
  readonly variables = new Map<string, TemplateParameter>();
  readonly unexpressed: UnexpressedParameter[] = [];
  readonly #spellings: ReadonlyMap<Parameter, Spelling>;
  readonly #byName = new Map<string, Parameter>();
  readonly #placed = new Set<Parameter>();

  constructor(spellings: ReadonlyMap<Parameter, Spelling>) {
    this.#spellings = spellings;
    for (const one of spellings.keys()) this.#byName.set(`${one.location} ${one.name}`, one);
  }

  /** The expression for a placeholder of the path key. */
  placeholder({ name, start, end }: Placeholder, isInQuery: boolean): string {
    const declared = (isInQuery && this.#find("query", name)) || this.#find("path", name);
    if (declared) return this.#expression(declared.name, declared, "");
    const foreign = readForeignName(name, { start, end });
    // The query parameters follow in any case.
    if (foreign?.origin === "rfc6570-query") return "";
    // Google's `{+name}` and the `{proxy+}` of AWS span segments.
    const operator = /^\+|^[\w-]+\+$/.test(name) ? "+" : "";
    return (foreign?.names ?? [name.replace(/(?<=.)\+$/, "")])
      .map((meant) => this.#expression(meant, this.#find("path", meant), operator))
      .join(",");
  }

  /** The varspecs of the query. Whatever else has found no place is named as unexpressed. */
  rest(fixedNames: ReadonlySet<string>): string[] {
    const varspecs: string[] = [];
    for (const [parameter, spelling] of this.#spellings) {
      const { name, location } = parameter;
      const variable = toVariable(name);
      const leaveOut = (reason: string): void => {
        this.unexpressed.push({ name, in: location, reason });
      };
      if ("reason" in spelling) leaveOut(spelling.reason);
      else if (this.#placed.has(parameter)) continue;
      else if (location === "path") leaveOut("the path has no place for it");
      else if (fixedNames.has(name)) leaveOut("the path gives it a fixed value");
      else if (variable === "") leaveOut("it has no name");
      else if (this.variables.has(variable)) leaveOut("a path parameter has the same name");
      else {
        this.#record(variable, name, parameter);
        varspecs.push(variable + spelling.modifier);
      }
    }
    return varspecs;
  }

  #find(location: string, name: string): Parameter | undefined {
    return this.#byName.get(`${location} ${name}`);
  }

  #record(variable: string, name: string, parameter: Parameter | undefined): void {
    const location = parameter?.location ?? "path";
    const required =
      location === "path" || member(parameter?.definition.value, "required") === true;
    this.variables.set(variable, { name, in: location, required });
  }

  /** A parameter that cannot be expressed keeps its place, for a value that is already serialised. */
  #expression(name: string, parameter: Parameter | undefined, fallback: string): string {
    const spelling = parameter?.location === "path" ? this.#spellings.get(parameter) : undefined;
    const { operator = "", modifier = "" } = spelling && "operator" in spelling ? spelling : {};
    let variable = name;
    // A query variable's name is sent, so it is the path's that gives way, unless it is sent too.
    if (parameter?.location !== "query" && operator !== ";" && this.#find("query", name)) {
      do variable = `path.${variable}`;
      while (this.#find("query", variable) ?? this.#find("path", variable));
    }
    if (parameter) this.#placed.add(parameter);
    this.#record(toVariable(variable), name, parameter);
    return `{${operator || fallback}${toVariable(variable)}${modifier}}`;
  }
}

function outOfReach({ value }: Node): UnexpressedParameter[] {
  const reference = member(value, "$ref");
  return typeof reference === "string" ? [{ name: reference, reason: "it is out of reach" }] : [];
}

/** The template is relative to the server's URL. A fragment in the path key is never sent. */
export function toOperationTemplate(
  { text, literals, placeholders, pathEnd }: PathTemplate,
  operation: Operation,
  version: Version,
  references: References,
): OperationTemplate {
  const { declared, unknown } = parametersOf(operation, references);
  const writer = new TemplateWriter(
    new Map(declared.map((parameter) => [parameter, spell(parameter, version, references)])),
  );
  let template = "";
  for (const [index, { start, end }] of literals.entries()) {
    const [literal = "", fragment] = text.slice(start, end).split("#");
    template += toLiteral(literal);
    const placeholder = placeholders[index];
    if (fragment !== undefined || !placeholder) break;
    template += writer.placeholder(placeholder, placeholder.start > pathEnd);
  }

  template = template.replace(/[?&]$/, "");
  const query = template.split("?").slice(1).join("?");
  const varspecs = writer.rest(new Set(new URLSearchParams(query).keys()));
  if (varspecs.length > 0) template += `{${template.includes("?") ? "&" : "?"}${varspecs.join()}}`;
  return {
    template,
    variables: Object.fromEntries(writer.variables),
    unexpressed: [...writer.unexpressed, ...unknown.flatMap(outOfReach)],
  };
}
