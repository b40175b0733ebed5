import { quote } from "@uri-template-lint/validator/internal";
import { Documents } from "./documents.ts";
import { child, locate, type Members, type Node, rootOf } from "./node.ts";
import { decodeLeniently, findPointer, type Resolution } from "./pointers.ts";
import type { Scope } from "./resources.ts";
import type { Aids, Loader, SourceDocument, UnresolvedReference } from "./source.ts";

/** Pointers may pass through other references, but not without end. */
const MAX_NESTED_RESOLUTIONS = 50;

export function isReference(node: Node): boolean {
  return referenceIn(node) !== undefined;
}

function referenceIn({ value }: Node): string | undefined {
  const reference = (value as Members | null | undefined)?.$ref;
  return typeof reference === "string" ? reference : undefined;
}

function split(reference: string): { address: string; fragment: string } {
  const hash = reference.indexOf("#");
  if (hash < 0) return { address: reference, fragment: "" };
  return { address: reference.slice(0, hash), fragment: reference.slice(hash + 1) };
}

/** Resolves each `$ref` once, and keeps those that lead nowhere. */
export class References {
  /** Loads the documents that a walk has put off. */
  beforeListing: (() => void) | undefined;
  readonly #documents: Documents;
  readonly #failed: { node: Node; reference: string; reason: string }[] = [];
  readonly #targets = new Map<unknown, Node | undefined>();
  readonly #ends = new Map<unknown, Node | undefined>();
  /** What a reference led to, by the scope that it is written in. Thousands share a few texts. */
  readonly #found = new Map<Scope, Map<string, Node>>();
  #nesting = 0;

  constructor(root: SourceDocument, load: Loader | undefined, aids?: Aids) {
    this.#documents = new Documents(root, load, aids);
  }

  /** The root, and each document that has been loaded so far. */
  get documents(): Iterable<SourceDocument> {
    this.beforeListing?.();
    return this.#documents.all;
  }

  /** A file that was loaded later may have the `$id` that an earlier reference did not find. */
  get unresolved(): UnresolvedReference[] {
    return this.#failed.flatMap(({ node, reference, reason }) => {
      const isIdentified =
        split(reference).address !== "" && typeof this.resolve(reference, node) !== "string";
      const message = `${quote(reference)} does not resolve: ${reason}.`;
      return isIdentified ? [] : { ...locate(child(node, "$ref")), message };
    });
  }

  /** What the node's `$ref` points at: undefined without one, or when it cannot be followed. */
  target(node: Node): Node | undefined {
    const reference = referenceIn(node);
    if (reference === undefined) return undefined;
    const scope = this.#documents.scopeOf(node);
    const found = this.#found.get(scope)?.get(reference);
    if (found) return found;
    if (this.#targets.has(node.value)) return this.#targets.get(node.value);
    if (this.#nesting >= MAX_NESTED_RESOLUTIONS) return undefined;

    this.#targets.set(node.value, undefined);
    this.#nesting++;
    const resolution = this.resolve(reference, node);
    this.#nesting--;
    if (typeof resolution === "string") {
      this.#failed.push({ node, reference, reason: resolution });
      return undefined;
    }
    if (resolution && scope.source !== "$id") {
      const known = this.#found.get(scope);
      if (known) known.set(reference, resolution);
      else this.#found.set(scope, new Map([[reference, resolution]]));
    } else {
      // Only a file's own scope lasts. The others are made anew for each reference.
      this.#targets.set(node.value, resolution);
    }
    return resolution;
  }

  /** The node itself, or the end of its chain of references. Undefined when that is not known. */
  follow(node: Node): Node | undefined {
    if (!isReference(node)) return node;
    const target = this.target(node);
    if (target && !isReference(target)) return target;
    const chain: unknown[] = [];
    let end: Node | undefined = node;
    while (end && isReference(end)) {
      if (this.#ends.has(end.value)) {
        end = this.#ends.get(end.value);
        break;
      }
      this.#ends.set(end.value, undefined);
      chain.push(end.value);
      end = this.target(end);
    }
    for (const link of chain) this.#ends.set(link, end);
    return end;
  }

  /** Where a reference leads from a node. Nothing is noted as unresolved. */
  resolve(reference: string, node: Node): Resolution {
    const { address, fragment } = split(reference);
    const scope = this.#documents.scopeOf(node);
    if (address !== "") {
      const resource = this.#documents.find(address, scope);
      return typeof resource === "object" ? this.#findFragment(resource, fragment) : resource;
    }
    const found = this.#findFragment(scope.resource, fragment);
    // Many tools ignore `$id`, so descriptions point from the root even under one.
    return typeof found === "string" && scope.resource.parent
      ? this.#findFragment(rootOf(node.document), fragment)
      : found;
  }

  #findFragment(resource: Node, fragment: string): Resolution {
    if (fragment === "") return resource;
    const decoded = decodeLeniently(fragment);
    if (decoded.startsWith("/"))
      return findPointer(resource, fragment, (node) => this.follow(node));
    const { base } = this.#documents.scopeOf(resource);
    const anchored = this.#documents.indexOf(resource.document).get(`${base}#${decoded}`);
    return anchored ?? `no schema has the anchor ${quote(decoded)}`;
  }
}
