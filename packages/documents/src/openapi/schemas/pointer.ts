// Follows a JSON Pointer through schemas, one segment at a time.
import {
  child,
  entries,
  isMembers,
  isObject,
  items,
  member,
  type Members,
  type Node,
} from "../../core/node.ts";
import { isReference, type References } from "../../core/references.ts";
import { itemSchemas, memberSchemas, type Schema } from "../../json-schema/subschemas.ts";
import { ARRAY, OBJECT, ownTypes } from "./types.ts";

/** What is known of a value: that anything may stand there, that nothing may, or its schemas. */
type Shape = "open" | "closed" | Node | Combination;

interface Combination {
  readonly needs: "all" | "any";
  readonly parts: readonly Shape[];
}

/** A segment that no schema declares. */
export interface Miss {
  readonly index: number;
  /** The `properties` that are declared in its place. */
  readonly properties: readonly Members[];
  /** Whether no valid body has it. */
  readonly isRuledOut: boolean;
  /** Whether an array is expected where it stands. */
  readonly isInArray: boolean;
}

/** Past these the answer counts as out of reach, which bounds the time and the recursion. */
const MAX_SHAPES_IN_A_STEP = 2000;
const MAX_DEPTH = 100;

function isTooLong(list: unknown): boolean {
  return Array.isArray(list) && list.length > MAX_SHAPES_IN_A_STEP;
}

function toShape(schema: Node): Shape {
  return schema.value === false ? "closed" : schema;
}

function any(parts: readonly Shape[]): Shape {
  const possible = [...new Set(parts)].filter((part) => part !== "closed");
  return possible.length > 1 ? { needs: "any", parts: possible } : (possible[0] ?? "closed");
}

/** A member that one part declares is meant to be there, even if another part is closed. */
function all(parts: readonly Shape[]): Shape {
  const declared = [...new Set(parts)].filter((part) => typeof part === "object");
  if (declared.length > 1) return { needs: "all", parts: declared };
  return declared[0] ?? (parts.includes("closed") ? "closed" : "open");
}

/** The shape of one member or item, from that of the value that holds it. */
class Step {
  readonly properties: Members[] = [];
  isDeclared = false;
  isInArray = false;
  isOutOfReach = false;
  readonly #key: string;
  readonly #index: number | undefined;
  readonly #references: References;
  readonly #results = new Map<unknown, Shape>();

  constructor(key: string, references: References) {
    this.#key = key;
    this.#index = /^(?:0|[1-9]\d*)$/.test(key) ? Number(key) : undefined;
    this.#references = references;
  }

  from(shape: Shape, depth = 0): Shape {
    if (typeof shape === "string") return shape;
    const identity = "needs" in shape ? shape : shape.value;
    const known = this.#results.get(identity);
    if (known) return known;
    if (depth > MAX_DEPTH || this.#results.size > MAX_SHAPES_IN_A_STEP) return this.#giveUp();

    // A schema that leads back to itself adds nothing.
    this.#results.set(identity, "open");
    const within = (part: Shape): Shape => this.from(part, depth + 1);
    let result: Shape = "open";
    if ("needs" in shape) result = (shape.needs === "all" ? all : any)(shape.parts.map(within));
    else if (isObject(shape)) result = this.#fromSchema(shape, within);
    else if (shape.value === false) result = "closed";
    this.#results.set(identity, result);
    return result;
  }

  #giveUp(): Shape {
    this.isOutOfReach = true;
    return "open";
  }

  #fromSchema(schema: Schema, within: (part: Shape) => Shape): Shape {
    const { $dynamicRef, $recursiveRef, properties, discriminator, allOf, oneOf, anyOf } =
      schema.value;
    if ([allOf, oneOf, anyOf].some(isTooLong)) return this.#giveUp();
    if (($dynamicRef ?? $recursiveRef) !== undefined) return this.#giveUp();
    if (typeof member(properties, "$ref") === "string") return this.#giveUp();
    const own = this.#fromKeywords(schema);
    const parts = items(child(schema, "allOf")).map(within);
    if (isReference(schema)) {
      const target = this.#references.target(schema);
      parts.push(target ? within(target) : this.#giveUp());
    }
    // Before 3.1 the members beside `$ref` are ignored, so they may declare but not forbid.
    if (own !== "closed" || !isReference(schema)) parts.push(own);
    for (const union of ["anyOf", "oneOf"]) {
      const branches = items(child(schema, union));
      if (branches.length > 0) parts.push(any(branches.map(within)));
    }
    const conditional = [
      child(schema, "then"),
      child(schema, "else"),
      ...entries(child(schema, "dependentSchemas")),
      ...this.#subtypes(schema),
    ].filter(isObject);
    if (conditional.length > 0) parts.push(any(["open", ...conditional.map(within)]));

    const result = all(parts);
    // Any schema may extend one that has a discriminator and no list of its own.
    if (discriminator && !oneOf && !anyOf) return any([result, "open"]);
    return result === "open" && this.#forbidsUnevaluated(schema.value) ? "closed" : result;
  }

  #forbidsUnevaluated({ unevaluatedProperties }: Members): boolean {
    return unevaluatedProperties === false && this.#index === undefined;
  }

  /** The schemas that a discriminator's mapping names. */
  #subtypes(schema: Schema): Node[] {
    return entries(child(child(schema, "discriminator"), "mapping")).flatMap((entry) => {
      if (typeof entry.value !== "string") return [];
      const isName = /^[\w-]+$/.test(entry.value);
      const reference = isName ? `#/components/schemas/${entry.value}` : entry.value;
      const subtype = this.#references.resolve(reference, entry);
      if (typeof subtype === "object") return [subtype];
      this.#giveUp();
      return [];
    });
  }

  #fromKeywords(schema: Schema): Shape {
    const { format, contentMediaType, properties, required } = schema.value;
    if (format === "binary" || contentMediaType !== undefined) return "open";
    const types = ownTypes(schema.value);
    if (types === ARRAY) this.isInArray = true;
    const ways: Shape[] = [];
    if (types & OBJECT || properties) {
      if (isMembers(properties)) this.properties.push(properties);
      if (Array.isArray(required) && required.includes(this.#key)) this.isDeclared = true;
      ways.push(this.#fromMembers(schema));
    }
    if (types & ARRAY && this.#index !== undefined) {
      this.isDeclared = true;
      const [item] = itemSchemas(schema, this.#index);
      const hasItems = item !== undefined && item.value !== undefined;
      if (hasItems && schema.value.type === undefined) ways.pop();
      ways.push(hasItems ? toShape(item) : "open");
    }
    return any(ways);
  }

  #fromMembers(schema: Schema): Shape {
    const found = memberSchemas(schema, this.#key);
    if (found.some(({ parent }) => parent !== schema)) this.isDeclared = true;
    if (found.length > 0) return all(found.map(toShape));
    const { additionalProperties, patternProperties } = schema.value;
    if (additionalProperties !== false) return "open";
    // With a pattern too slow to run, the key counts as no additional member.
    const probe = { ...schema, value: { patternProperties, additionalProperties: true } };
    return memberSchemas(probe, this.#key).length > 0 ? "closed" : "open";
  }
}

/** Each segment that is not declared, until one is ruled out or the schemas say no more. */
export function findMisses(
  schemas: readonly Node[],
  segments: readonly string[],
  references: References,
): Miss[] {
  const misses: Miss[] = [];
  let shape = any(schemas);
  for (const [index, key] of segments.entries()) {
    if (typeof shape === "string") break;
    const step = new Step(key, references);
    shape = step.from(shape);
    if (step.isOutOfReach) break;
    const { properties, isInArray, isDeclared } = step;
    const isRuledOut = shape === "closed";
    if (isRuledOut || !isDeclared) misses.push({ index, properties, isRuledOut, isInArray });
  }
  return misses;
}
