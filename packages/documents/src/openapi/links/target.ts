// The operation that a Link leads to.
import { quote } from "@uri-template-lint/validator/internal";
import { child, isObject, isString, locate, member, type Node, rootOf } from "../../core/node.ts";
import { isReference } from "../../core/references.ts";
import { atKey, atObject, atValue, type Problem } from "../../core/rule.ts";
import type { Place } from "../../core/site.ts";
import { type Catalogue, catalogueOf, idOf } from "../operations/catalogue.ts";
import { nameOf, type Operation, operationsOf } from "../operations/operation.ts";
import type { ObjectSite } from "../sites.ts";
import { nearestWithin, respell, wholeOf } from "../spelling.ts";
import { openApiVersion } from "../version.ts";
import { findNearFragment } from "./near-fragment.ts";

/** With neither member, the target is out of reach. */
export interface Target {
  /** Each use of the one operation. */
  readonly uses?: readonly Operation[];
  readonly fault?: readonly [Place, Problem];
}

function isDescription({ value }: Node): boolean {
  return openApiVersion(value) !== undefined;
}

/** The root's operations, and then those of each whole description that it refers to. */
function* cataloguesOf({ root, references }: ObjectSite): Generator<Catalogue> {
  yield catalogueOf(root, references);
  for (const document of references.documents) {
    const other = rootOf(document);
    if (other.value !== root.value && isDescription(other)) yield catalogueOf(other, references);
  }
}

function findById(field: Node, id: string, site: ObjectSite): Target {
  const own = catalogueOf(site.root, site.references);
  let isKnown = own.isApi;
  for (const catalogue of cataloguesOf(site)) {
    isKnown &&= catalogue.isComplete;
    const uses = catalogue.byId.get(id);
    if (!uses) continue;
    const rival = catalogue.rivals.get(id);
    if (!rival) return { uses };
    const both = [...uses.slice(0, 1), rival].map(nameOf).join(" and ");
    const message = `${quote(id)} is the "operationId" of both ${both}.`;
    return { fault: [atValue(field), { message, help: "Give each operation an id of its own." }] };
  }
  if (!isKnown) return {};

  const message = `No operation has the "operationId" ${quote(id)}.`;
  if (id.includes("#/")) {
    return { fault: [atValue(field), { message, help: `Write a pointer in "operationRef".` }] };
  }
  const meant = isString(field) ? nearestWithin(site.references, id, own.byId.keys()) : undefined;
  const advice = respell(wholeOf(id), meant, "Name an operation that exists, or remove the link.");
  return { fault: [atValue(field), { message, ...advice }] };
}

function judgeReferent(field: Node<string>, referent: Node, site: ObjectSite): Target {
  const { references } = site;
  for (const catalogue of cataloguesOf(site)) {
    const uses = catalogue.byValue.get(referent.value);
    if (uses) return { uses };
  }
  const end = references.follow(referent);
  if (!end) return {};
  const text = field.value;
  const [first, ...others] = operationsOf(referent, references);
  if (first) {
    const method = locate(first.node).path.slice(
      first.node.parent?.key === "additionalOperations" ? -2 : -1,
    );
    const ending = `${text.includes("#") ? "" : "#"}/${method.join("/")}`;
    const message = `${quote(text)} points at a path item, not at one of its operations.`;
    const meant = others.length === 0 ? text + ending : undefined;
    const advice = respell(wholeOf(text), meant, `Add the method, as in ${quote(ending)}.`);
    return { fault: [atValue(field), { message, ...advice }] };
  }
  // In a fragment or an extension, nothing says what an object is.
  const isTyped =
    isDescription(rootOf(end.document)) &&
    !locate(end).path.some((key) => String(key).startsWith("x-"));
  if (isObject(end) && (!isTyped || member(end.value, "responses") !== undefined)) return {};
  const message = `${quote(text)} does not point at an operation.`;
  const help = `Point at a method under a path, as in "#/paths/~1users/get".`;
  return { fault: [atValue(field), { message, help }] };
}

function findByReference(field: Node<string>, site: ObjectSite): Target {
  const { root, references } = site;
  const text = field.value;
  const { byId, isApi } = catalogueOf(root, references);
  if (!text.includes("#") && byId.has(text)) {
    const message = `${quote(text)} is an "operationId", not a reference.`;
    return { fault: [atValue(field), { message, help: `Rename the member to "operationId".` }] };
  }
  const isLocal = text.startsWith("#");
  let referent = references.resolve(text, field);
  // Links in a fragment are often written for the bundled description.
  if (isLocal && typeof referent === "string" && field.document !== root.document) {
    referent = references.resolve(text, root);
  }
  if (typeof referent === "object") return judgeReferent(field, referent, site);
  // An absolute path is one on the host that serves the description.
  if (referent === undefined || (isLocal ? !isApi : /^\/[^#]*\./.test(text))) return {};

  const isPointer = isLocal || /^(?:\/|paths\/)/.test(text);
  const meant = isPointer ? findNearFragment(text.replace(/^#/, ""), site) : undefined;
  const message = `${quote(text)} leads to no operation: ${referent}.`;
  const otherwise = `Point at a method under a path, with each "/" of the path written "~1".`;
  return { fault: [atValue(field), { message, ...respell(wholeOf(text), meant, otherwise) }] };
}

export function targetOf(site: ObjectSite): Target {
  const byId = child(site.node, "operationId");
  const byReference = child(site.node, "operationRef");
  const [field, second] = [byId, byReference].filter(({ value }) => (value ?? null) !== null);
  if (!field) {
    const message = `This link has neither "operationId" nor "operationRef".`;
    const keys = isObject(site.node) ? Object.keys(site.node.value) : [];
    for (const key of keys) {
      const meant = nearestWithin(site.references, key, ["operationId", "operationRef"]);
      if (meant === undefined || meant === key) continue;
      const advice = respell(wholeOf(key), meant, "");
      return { fault: [atKey(child(site.node, key)), { message, ...advice }] };
    }
    const help = "Add one, to name the operation that it leads to.";
    return { fault: [atObject(site.node), { message, help }] };
  }
  if (second) {
    const message = `This link has both "operationId" and "operationRef".`;
    return { fault: [atKey(second), { message, help: "Remove one of them." }] };
  }
  const id = idOf(field);
  if (field === byId && id !== undefined) return findById(field, id, site);
  if (isString(field)) return findByReference(field, site);
  if (isReference(field)) return {};
  const message = `${quote(String(field.key))} is not a string, so the link leads to no operation.`;
  return { fault: [atValue(field), { message, help: "Write it as a string." }] };
}
