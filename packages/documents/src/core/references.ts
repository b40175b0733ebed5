import { quote } from "@uri-template-lint/validator/internal";
import { child, isObject, locate, member, type Node, rootOf } from "./node.ts";
import { indexResources, joinUri, type Scope, scopeOf } from "./resources.ts";
import type { Loader, SourceDocument, UnresolvedReference } from "./source.ts";

/** A node, the reason why there is none, or undefined for a target out of reach. */
type Resolution = Node | string | undefined;

/** Pointers may pass through other references, but not without end. */
const MAX_NESTED_RESOLUTIONS = 50;

export function isReference(node: Node): boolean {
  return typeof member(node.value, "$ref") === "string";
}

export function decodeLeniently(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Resolves each `$ref` once, and keeps those that lead nowhere. */
export class References {
  readonly unresolved: UnresolvedReference[] = [];
  readonly #root: SourceDocument;
  readonly #load: Loader | undefined;
  readonly #documents = new Map<string, SourceDocument>();
  readonly #indexes = new Map<SourceDocument, Map<string, Node>>();
  readonly #targets = new Map<unknown, Node | undefined>();
  readonly #ends = new Map<unknown, Node | undefined>();
  readonly #fragments = new Map<unknown, Map<string, Node>>();
  #nesting = 0;

  constructor(root: SourceDocument, load: Loader | undefined) {
    this.#root = root;
    this.#load = load;
    this.#documents.set(root.file, root);
  }

  /** The root, and the documents that references have led to so far. */
  get documents(): Iterable<SourceDocument> {
    return this.#documents.values();
  }

  /** What the node's `$ref` points at: undefined without one, or when it cannot be followed. */
  target(node: Node): Node | undefined {
    const reference = member(node.value, "$ref");
    if (typeof reference !== "string") return undefined;
    if (this.#targets.has(node.value)) return this.#targets.get(node.value);
    if (this.#nesting >= MAX_NESTED_RESOLUTIONS) return undefined;

    this.#targets.set(node.value, undefined);
    this.#nesting++;
    const resolution = this.resolve(reference, node);
    this.#nesting--;
    if (typeof resolution === "string") {
      const message = `${quote(reference)} does not resolve: ${resolution}.`;
      this.unresolved.push({ ...locate(child(node, "$ref")), message });
      return undefined;
    }
    this.#targets.set(node.value, resolution);
    return resolution;
  }

  /** The node itself, or the end of its chain of references. Undefined when that is not known. */
  follow(node: Node): Node | undefined {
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

  /** Resolves a reference that is written at `node`, and records nothing. */
  resolve(reference: string, node: Node): Resolution {
    const hash = reference.indexOf("#");
    const address = hash < 0 ? reference : reference.slice(0, hash);
    const fragment = hash < 0 ? "" : reference.slice(hash + 1);
    const scope = scopeOf(node);
    if (address !== "") {
      const resource = this.#findResource(address, scope);
      return typeof resource === "object" ? this.#findFragment(resource, fragment) : resource;
    }
    const found = this.#findFragment(scope.resource, fragment);
    // Many tools ignore `$id`, so descriptions point from the root even under one.
    return typeof found === "string" && scope.resource.parent
      ? this.#findFragment(rootOf(node.document), fragment)
      : found;
  }

  #findResource(address: string, { resource, base, isIdentified }: Scope): Resolution {
    const uri = joinUri(address, base);
    const identified = this.#index(resource.document).get(uri) ?? this.#index(this.#root).get(uri);
    if (identified) return identified;

    const loaded = this.#load?.(address, resource.document.file);
    if (!loaded) return undefined;
    // Under an `$id` or `$self` the address is relative to that, and need not be a file here.
    const hasOwnBase = isIdentified || member(resource.document.value, "$self") !== undefined;
    if ("error" in loaded) return hasOwnBase ? undefined : loaded.error;
    if (!this.#documents.has(loaded.file)) this.#documents.set(loaded.file, loaded);
    return rootOf(this.#documents.get(loaded.file) ?? loaded);
  }

  /** Thousands of references share a few targets. */
  #findFragment(resource: Node, fragment: string): Resolution {
    if (fragment === "") return resource;
    let known = this.#fragments.get(resource.value);
    if (!known) this.#fragments.set(resource.value, (known = new Map<string, Node>()));
    const found = known.get(fragment) ?? this.#searchFragment(resource, fragment);
    if (typeof found === "object") known.set(fragment, found);
    return found;
  }

  #searchFragment(resource: Node, fragment: string): Resolution {
    const decoded = decodeLeniently(fragment);
    if (!decoded.startsWith("/")) {
      const anchored = this.#index(resource.document).get(`${scopeOf(resource).base}#${decoded}`);
      return anchored ?? `no schema has the anchor ${quote(decoded)}`;
    }
    const found = this.#findPointer(resource, decoded);
    if (typeof found !== "string" || decoded === fragment) return found;
    // People often leave a "%" of the key, or a "%2F" that stands for its "/", as it is.
    const asWritten = this.#findPointer(resource, fragment);
    const bySegment = this.#findPointer(resource, fragment.replace(/%2F/gi, "~1"), decodeLeniently);
    return [asWritten, bySegment].find((other) => typeof other === "object") ?? found;
  }

  #findPointer(
    resource: Node,
    pointer: string,
    decode: (key: string) => string = String,
  ): Resolution {
    let node = resource;
    for (const segment of pointer.split("/").slice(1)) {
      const key = decode(segment).replaceAll("~1", "/").replaceAll("~0", "~");
      const holder = member(node.value, key) === undefined ? this.follow(node) : node;
      if (!holder) return undefined;
      node = child(holder, isObject(holder) ? key : Number(key));
      if (node.value === undefined) {
        const place = holder.parent ? quote(String(holder.key)) : "the document";
        return `${place} has no member ${quote(key)}`;
      }
    }
    return node;
  }

  #index(document: SourceDocument): Map<string, Node> {
    let index = this.#indexes.get(document);
    if (!index) this.#indexes.set(document, (index = indexResources(document)));
    return index;
  }
}
