// The names that a request to an operation may carry, declared as parameters or otherwise.
import { child, entries, member, type Node } from "../../core/node.ts";
import { placeholdersOf } from "../../shared/placeholders.ts";
import { fieldOf, type Operation } from "../operations/operation.ts";
import { OBJECT } from "../schemas/types.ts";
import type { ObjectSite } from "../sites.ts";
import { nearestWithin } from "../spelling.ts";
import { comparableName, identityOf, type Parameter, parametersOf } from "./parameter.ts";
import { serializationOf } from "./serialization.ts";

export interface Input {
  readonly name: string;
  readonly location: string;
}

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

export class Inputs {
  readonly #site: ObjectSite;
  readonly #declared: readonly Parameter[];
  readonly #identities: ReadonlySet<string>;
  readonly #isComplete: boolean;

  constructor(operation: Operation, site: ObjectSite) {
    const { declared, unknown } = parametersOf(operation, site.references);
    const path = String(operation.item.key);
    // A placeholder that lacks its parameter is a fault of the path.
    const implicit = [
      ...IMPLICIT_HEADERS.map((name) => ({ name, location: "header" })),
      ...placeholdersOf(path).map(({ name }) => ({ name, location: "path" })),
      ...Array.from(path.matchAll(/[?&]([^=&#]+)/g), ([, name = ""]) => ({
        name,
        location: "query",
      })),
    ];
    this.#site = site;
    this.#declared = declared;
    this.#identities = new Set([...declared, ...implicit].map(identityOf));
    this.#isComplete = unknown.length === 0;
  }

  /** False only when it is certain that no request has it. */
  mayHave(input: Input): boolean {
    const identity = identityOf(input);
    if (!this.#isComplete || this.#identities.has(identity)) return true;
    if (input.location !== "path" && (apiKeysOf(this.#site)?.has(identity) ?? true)) return true;
    return input.location === "query" && this.#declared.some((one) => this.#spreads(one, input));
  }

  /** The parameter that was probably meant: the same name elsewhere, or else a near spelling. */
  nearest(name: string, location?: string): Input | undefined {
    const named = this.#declared.find(
      (one) => comparableName(one.name, one.location) === comparableName(name, one.location),
    );
    if (named) return named;
    const candidates = this.#declared.filter((one) => (location ?? one.location) === one.location);
    const names = candidates.map((one) => one.name);
    const meant = nearestWithin(this.#site.references, name, names);
    return candidates.find((one) => one.name === meant);
  }

  /** Whether a parameter's value may be spread over pairs, one of which has this name. */
  #spreads(parameter: Parameter, { name }: Input): boolean {
    if (parameter.location !== "query") return parameter.location === "querystring";
    const { version, references } = this.#site;
    const { style, explode, types } = serializationOf(parameter, version, references);
    if (style === "deepObject") return name.startsWith(`${parameter.name}[`);
    return style === "form" && explode && (types & OBJECT) !== 0;
  }
}

const known = new WeakMap<Operation, Inputs>();

export function inputsOf(operation: Operation, site: ObjectSite): Inputs {
  let inputs = known.get(operation);
  if (!inputs) known.set(operation, (inputs = new Inputs(operation, site)));
  return inputs;
}
