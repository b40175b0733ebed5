// Walks a value together with its schemas, to learn which of its strings have a URI format.
import {
  child,
  children,
  isCollection,
  isMembers,
  isObject,
  isString,
  items,
  member,
  type Members,
  type Node,
  Visited,
} from "../core/node.ts";
import { keyOf, type Text, valueOf } from "../core/site.ts";
import type { Walk } from "../core/walk.ts";
import { exampleData } from "../hal/example-data.ts";
import { HAS_BRACE, HAS_FLAG, scanData } from "../shared/data-scan.ts";
import { unquotedTemplateSite } from "../shared/templates/sites.ts";
import { emitTemplate } from "../shared/templates/visit.ts";
import { findUnquoted } from "../shared/unquoted.ts";
import { siblingsAt } from "./ref-siblings.ts";
import { uriSite } from "./sites.ts";
import { conjuncts, isRuledOut, itemSchemas, memberSchemas, type Schema } from "./subschemas.ts";

type Format = "uri-template" | "uri" | "uri-reference";

/** A string that is sure to have a format. */
interface Claim extends Text {
  readonly format: Format;
}

/** A value, or with the target `key` the name of its member, and the schemas it must keep to. */
interface Subject {
  readonly node: Node;
  readonly target: Text["target"];
  readonly schemas: readonly Node[];
}

/** Past this many unions within each other nothing is claimed, which also bounds the recursion. */
const MAX_NESTED_UNIONS = 100;

function isFormat(format: unknown): format is Format {
  return format === "uri-template" || format === "uri" || format === "uri-reference";
}

/** Most strings have a schema that plainly gives them no such format, and need no closer look. */
function mayClaim(value: unknown, schema: unknown): boolean {
  if (!isMembers(schema)) return false;
  if (typeof value !== "string") return typeof value === "object" && value !== null;
  const { format, $ref, allOf, anyOf, oneOf } = schema;
  if (($ref ?? allOf ?? anyOf ?? oneOf) !== undefined) return true;
  return format === "uri-template" || (isFormat(format) && value.includes("{"));
}

/** Whether all that a schema says of an object's members is in `properties`. */
function hasOnlyProperties({ value }: Schema): boolean {
  return !value.patternProperties && !value.additionalProperties && !value.propertyNames;
}

function claimKey({ node, target, format }: Claim): string {
  return `${format === "uri-template" ? "template" : "uri"} ${target} ${node.key}`;
}

function intersect(claims: readonly Claim[], others: readonly Claim[]): Claim[] {
  const known = new Visited<unknown, string>();
  for (const other of others) known.add(other.node.parent?.value, claimKey(other));
  return claims.filter((claim) => known.has(claim.node.parent?.value, claimKey(claim)));
}

/** The common case, in which no node is made for a member that plainly has no format. */
function propertySubjects(node: Node<Members>, schema: Schema): Subject[] {
  const subjects: Subject[] = [];
  const properties = child(schema, "properties");
  if (!isObject(properties)) return subjects;
  for (const key in node.value) {
    const value = node.value[key];
    if (typeof value !== "object" && typeof value !== "string") continue;
    if (!mayClaim(value, member(properties.value, key))) continue;
    subjects.push({ node: child(node, key), target: "value", schemas: [child(properties, key)] });
  }
  return subjects;
}

function subjectsWithin(node: Node, schemas: readonly Schema[]): Subject[] {
  const only = schemas.length === 1 ? schemas[0] : undefined;
  if (only && isObject(node) && hasOnlyProperties(only)) return propertySubjects(node, only);
  const subjects: Subject[] = [];
  const names = schemas
    .filter(({ value }) => value.propertyNames)
    .map((schema) => child(schema, "propertyNames"));
  for (const next of children(node)) {
    const { key } = next;
    if (names.length > 0 && typeof key === "string") {
      subjects.push({ node: next, target: "key", schemas: names });
    }
    if (!isString(next) && !isCollection(next)) continue;
    const own: Node[] = [];
    for (const schema of schemas) {
      own.push(
        ...(typeof key === "string" ? memberSchemas(schema, key) : itemSchemas(schema, key)),
      );
    }
    if (own.some((schema) => mayClaim(next.value, schema.value))) {
      subjects.push({ node: next, target: "value", schemas: own });
    }
  }
  return subjects;
}

class Instances {
  readonly #walk: Walk;
  readonly #checked = new Visited<object, object>();
  /** What each union says of each collection or string, by the union's list of branches. */
  readonly #unions = new Map<unknown, Map<unknown, readonly Claim[]>>();
  readonly #identities = new Map<unknown, Map<string, object>>();
  /** Values without a brace, which only `format: uri-template` can find fault with. */
  readonly #waiting: [node: Node, schema: Node][] = [];
  #hasTemplateFormat = false;
  #nesting = 0;

  constructor(walk: Walk) {
    this.#walk = walk;
  }

  /** Most descriptions have no such format, so the values wait until one turns up. */
  checkIfTemplates(node: Node, schema: Node): void {
    if (this.#hasTemplateFormat) this.check(node, schema);
    else if (this.#waiting.push([node, schema]) === 1) {
      this.#walk.afterwards(() => {
        if (this.#walk.hasSkipped) this.noteTemplateFormat();
      });
    }
  }

  noteTemplateFormat(): void {
    this.#hasTemplateFormat = true;
    for (const [node, schema] of this.#waiting.splice(0)) this.check(node, schema);
  }

  check(node: Node, schema: Node): void {
    for (const claim of this.#claims({ node, target: "value", schemas: [schema] }, this.#checked)) {
      if (claim.format === "uri-template") emitTemplate(claim, this.#walk);
      else this.#walk.emit(uriSite, { ...claim, format: claim.format });
    }
  }

  readonly #isMereReference = (schema: Schema): boolean =>
    schema.value.$ref !== undefined &&
    (Object.keys(schema.value).length === 1 || siblingsAt(schema, this.#walk) !== "all");

  #conjuncts(schemas: readonly Node[], isNew?: (schema: object) => boolean): Schema[] {
    const isMereReference = this.#isMereReference;
    return conjuncts(schemas, this.#walk.references, { isNew, isMereReference });
  }

  #claims(root: Subject, checked: Visited<object, object>): Claim[] {
    const claims: Claim[] = [];
    const claimed = new Visited<unknown, string>();
    const add = (claim: Claim): void => {
      if (claimed.add(claim.node.parent?.value, claimKey(claim))) claims.push(claim);
    };
    const pending = [root];
    for (const subject of pending) {
      const { node, target } = subject;
      const text = target === "key" ? keyOf(node) : isString(node) ? valueOf(node) : undefined;
      if (!text && !isCollection(node)) continue;
      const isNew = (schema: object): boolean => checked.add(schema, node.value as object);
      const schemas = this.#conjuncts(subject.schemas, text ? undefined : isNew);
      for (const schema of schemas) {
        const { format, anyOf, oneOf } = schema.value;
        if (text && isFormat(format)) add({ node, target, text: text.text, format });
        if (!text && format === "uri-template") this.#reportUnquoted(node, schema);
        if (anyOf) this.#unionClaims(subject, child(schema, "anyOf")).forEach(add);
        if (oneOf) this.#unionClaims(subject, child(schema, "oneOf")).forEach(add);
      }
      if (text || schemas.length === 0) continue;
      for (const next of subjectsWithin(node, schemas)) pending.push(next);
    }
    return claims;
  }

  /** A map under a format alone is valid, so the schema must also ask for a string. */
  #reportUnquoted(node: Node, schema: Schema): void {
    const unquoted = this.#nesting === 0 && schema.value.type === "string" && findUnquoted(node);
    if (unquoted) this.#walk.emit(unquotedTemplateSite, unquoted);
  }

  /** What holds in every branch that the subject might be meant for. */
  #unionClaims(subject: Subject, union: Node): readonly Claim[] {
    let answers = this.#unions.get(union.value);
    if (!answers) this.#unions.set(union.value, (answers = new Map<unknown, readonly Claim[]>()));
    const identity = this.#identify(subject);
    const known = answers.get(identity);
    if (known || this.#nesting >= MAX_NESTED_UNIONS) return known ?? [];

    // A union that leads back to itself finds this empty answer.
    answers.set(identity, []);
    this.#nesting++;
    let certain: Claim[] | undefined;
    for (const branch of this.#candidates(subject, union)) {
      const claims = this.#claims({ ...subject, schemas: [branch] }, new Visited());
      certain = certain ? intersect(certain, claims) : claims;
      if (certain.length === 0) break;
    }
    this.#nesting--;
    answers.set(identity, certain ?? []);
    return certain ?? [];
  }

  #candidates({ node, target }: Subject, union: Node): Node[] {
    const value = target === "key" ? String(node.key) : node.value;
    const branches = items(union);
    const possible = branches.filter(
      (branch) =>
        branch.value !== false &&
        !this.#conjuncts([branch]).some((schema) => isRuledOut(value, schema)),
    );
    // A value that fits no branch could be meant for any of them.
    return possible.length > 0 ? possible : branches;
  }

  /** Collections have an identity of their own. A string borrows one from its place. */
  #identify({ node, target }: Subject): unknown {
    if (target === "value" && isCollection(node)) return node.value;
    let places = this.#identities.get(node.parent?.value);
    if (!places) this.#identities.set(node.parent?.value, (places = new Map<string, object>()));
    const place = `${target} ${node.key}`;
    if (!places.has(place)) places.set(place, node);
    return places.get(place);
  }
}

const createInstances = (walk: Walk): Instances => new Instances(walk);

/** Emits the sites in example data: those its schema marks, and links marked as templated. */
export function visitInstance(node: Node, schema: Node, walk: Walk): void {
  if (!isString(node) && !isCollection(node)) return;
  const found = scanData(node.value, walk);
  if (mayClaim(node.value, schema.value)) {
    if (found & HAS_BRACE) walk.state(createInstances).check(node, schema);
    else walk.state(createInstances).checkIfTemplates(node, schema);
  }
  if (found & HAS_FLAG) walk.visit(node, exampleData);
}

/** To be told of each schema that has `format: uri-template`. */
export function noteTemplateFormat(walk: Walk): void {
  walk.state(createInstances).noteTemplateFormat();
}
