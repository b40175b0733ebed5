// A security scheme with `in: uri` declares a variable, which each URI under that scheme must use.
import { child, entries, isString, member, type Node } from "../core/node.ts";
import { stringsOf } from "../shared/json-ld.ts";

export interface UriCredentials {
  /** Each variable, with the `name` that declares it. */
  readonly allowed: ReadonlyMap<string, Node<string>>;
  /** Those that no `oneOf` offers a way around. */
  readonly required: readonly Node<string>[];
}

/** No Thing combines this many schemes; the bound keeps cycles cheap. */
const MAX_SCHEMES = 100;

function variableOf(scheme: Node): Node<string>[] {
  const name = child(scheme, "name");
  return member(scheme.value, "in") === "uri" && isString(name) ? [name] : [];
}

function byName(variables: readonly Node<string>[]): Map<string, Node<string>> {
  return new Map(variables.map((name) => [name.value, name]));
}

export class Security {
  /** The variables of all the Thing's schemes, in force or not. */
  readonly variables: ReadonlyMap<string, Node<string>>;
  readonly #definitions: Node;
  readonly #ofThing: UriCredentials;

  constructor(thing: Node) {
    this.#definitions = child(thing, "securityDefinitions");
    this.variables = byName(entries(this.#definitions).flatMap(variableOf));
    this.#ofThing = this.#read(stringsOf(thing.value, "security"));
  }

  /** A form's own `security` takes the place of the Thing's. */
  of(form: Node): UriCredentials {
    const names = stringsOf(form.value, "security");
    return names.length > 0 && this.variables.size > 0 ? this.#read(names) : this.#ofThing;
  }

  #read(names: readonly string[]): UriCredentials {
    // A model may leave the choice to the descriptions that are made from it.
    if (names.length === 0) return { allowed: this.variables, required: [] };
    return {
      allowed: byName(this.#reach(names, ["allOf", "oneOf"])),
      required: this.#reach(names, ["allOf"]),
    };
  }

  #reach(names: readonly string[], combinators: readonly string[]): Node<string>[] {
    const reached = new Set(names);
    const variables: Node<string>[] = [];
    for (const name of reached) {
      const scheme = child(this.#definitions, name);
      variables.push(...variableOf(scheme));
      if (reached.size > MAX_SCHEMES) continue;
      for (const part of combinators.flatMap((key) => stringsOf(scheme.value, key))) {
        reached.add(part);
      }
    }
    return variables;
  }
}
