// The names that a request to an operation may carry, declared as parameters or otherwise.
import { child, entries, member, type Node } from "../../core/node.ts";
import { placeholdersOf } from "../../shared/placeholders.ts";
import { fieldOf, type Operation } from "../operations/operation.ts";
import { findMisses } from "../schemas/pointer.ts";
import { OBJECT } from "../schemas/types.ts";
import type { ObjectSite } from "../sites.ts";
import { nearestWithin } from "../spelling.ts";
import { identityOf, type Parameter, parametersOf } from "./parameter.ts";
import { serializationOf } from "./serialization.ts";

export interface Input {
  readonly name: string;
  readonly location: string;
}

export const LOCATIONS = ["path", "query", "header", "cookie", "querystring"];

/** OpenAPI ignores parameters of these names, so they cannot be declared. */
const IMPLICIT_HEADERS = ["accept", "content-type", "authorization"];

const apiKeys = new WeakMap<Node, ReadonlySet<string> | undefined>();

/** What the security schemes add to requests. Undefined when one is out of reach. */
function apiKeysOf({ root, references }: ObjectSite): ReadonlySet<string> | undefined {
  if (apiKeys.has(root)) return apiKeys.get(root);
  const map = references.follow(fieldOf(child(root, "components"), "securitySchemes", references));
  const schemes = map ? entries(map).map((entry) => references.follow(entry)) : [undefined];
  const identities = schemes.map((scheme) => {
    const [name, location] = [member(scheme?.value, "name"), member(scheme?.value, "in")];
    return typeof name === "string" && typeof location === "string"
      ? identityOf({ name, location })
      : "";
  });
  apiKeys.set(root, schemes.includes(undefined) ? undefined : new Set(identities));
  return apiKeys.get(root);
}

function isSpread(parameter: Parameter, { version, references }: ObjectSite): boolean {
  if (parameter.location !== "query") return parameter.location === "querystring";
  const { style, explode, types } = serializationOf(parameter, version, references);
  return style === "form" && explode && (types & OBJECT) !== 0;
}

/** What a path key names by itself. A placeholder that lacks its parameter is the path's fault. */
function inputsOfPath(path: string): Input[] {
  const fixed = Array.from(path.matchAll(/[?&]([^=&#]+)/g), ([, name = ""]) => name);
  return [
    ...placeholdersOf(path).map(({ name }) => ({ name, location: "path" })),
    ...fixed.map((name) => ({ name, location: "query" })),
  ];
}

export class Inputs {
  readonly #site: ObjectSite;
  readonly #declared: ReadonlyMap<string, Parameter>;
  readonly #implicit: ReadonlySet<string>;
  readonly #isComplete: boolean;
  /** The parameters whose values are spread over the query, under names of their own. */
  readonly #spread: readonly Parameter[];

  constructor(operation: Operation, site: ObjectSite) {
    const { declared, unknown } = parametersOf(operation, site.references);
    const headers = IMPLICIT_HEADERS.map((name) => ({ name, location: "header" }));
    const implicit = [...headers, ...inputsOfPath(String(operation.item.key))];
    this.#site = site;
    this.#declared = new Map(declared.map((parameter) => [identityOf(parameter), parameter]));
    this.#implicit = new Set(implicit.map(identityOf));
    this.#isComplete = unknown.length === 0;
    this.#spread = declared.filter((parameter) => isSpread(parameter, site));
  }

  /** False when no request has it, or when it can hardly be other than a parameter misspelt. */
  mayHave(input: Input): boolean {
    const { name, location } = input;
    const identity = identityOf(input);
    if (!this.#isComplete || this.#declared.has(identity) || this.#implicit.has(identity))
      return true;
    if (location !== "path" && (apiKeysOf(this.#site)?.has(identity) ?? true)) return true;
    if (location !== "query") return false;
    const outer = this.#declared.get(identityOf({ name: name.split("[")[0] ?? "", location }));
    return member(outer?.definition.value, "style") === "deepObject" || this.#maySpread(name);
  }

  /** A spread value may have any member, but a parameter's near spelling must be a declared one. */
  #maySpread(name: string): boolean {
    if (this.#spread.length === 0) return false;
    if (!this.nearest(name)) return true;
    const { version, references } = this.#site;
    return this.#spread.some((parameter) => {
      if (parameter.location === "querystring") return true;
      const { schema } = serializationOf(parameter, version, references);
      return findMisses([schema], [name], references).length === 0;
    });
  }

  /** The parameter that was probably meant: the same name elsewhere, or else a near spelling. */
  nearest(name: string, location?: string): Input | undefined {
    const meant = this.#named(name)
      ? name
      : nearestWithin(this.#site.references, name, this.#namesIn(location));
    return meant === undefined ? undefined : this.#named(meant, location);
  }

  #named(name: string, preferred = ""): Parameter | undefined {
    return [preferred, ...LOCATIONS]
      .map((location) => this.#declared.get(identityOf({ name, location })))
      .find((parameter) => parameter !== undefined);
  }

  *#namesIn(location: string | undefined): Generator<string> {
    for (const parameter of this.#declared.values()) {
      if (parameter.location === (location ?? parameter.location)) yield parameter.name;
    }
  }
}

const known = new WeakMap<Operation, Inputs>();

export function inputsOf(operation: Operation, site: ObjectSite): Inputs {
  let inputs = known.get(operation);
  if (!inputs) known.set(operation, (inputs = new Inputs(operation, site)));
  return inputs;
}
