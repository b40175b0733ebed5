// The documents that one walk has met, and how an address leads to one of them.
import { type Node, rootOf } from "./node.ts";
import type { Resolution } from "./pointers.ts";
import {
  addressOf,
  ANCHOR_WORDS,
  hasLegacyIds,
  ID_WORDS,
  indexResources,
  isFileAddress,
  joinUri,
} from "./resources.ts";
import { outermostScope, referenceBetween, type Scope, scopeOf } from "./resources.ts";
import type { Aids, Loader, SourceDocument } from "./source.ts";

type Index = ReadonlyMap<string, Node>;

interface Known {
  readonly outermost: Scope;
  readonly mayIdentify: boolean;
  index?: Index;
}

const NO_RESOURCES: Index = new Map();

export class Documents {
  readonly #root: SourceDocument;
  readonly #load: Loader | undefined;
  readonly #aids: Aids | undefined;
  readonly #byFile = new Map<string, SourceDocument>();
  readonly #known: WeakMap<object, unknown>;
  readonly #found = new Map<Scope, Map<string, Node>>();
  /** Loaded documents whose identifiers are not yet in `#identified`. */
  readonly #unindexed: SourceDocument[] = [];
  readonly #identified = new Map<string, Node>();

  constructor(root: SourceDocument, load: Loader | undefined, aids: Aids | undefined) {
    this.#root = root;
    this.#load = load;
    this.#aids = aids;
    this.#known = aids?.memory ?? new WeakMap();
    this.#byFile.set(root.file, root);
  }

  get all(): Iterable<SourceDocument> {
    return this.#byFile.values();
  }

  scopeOf(node: Node): Scope {
    const { outermost, mayIdentify } = this.#about(node.document);
    return mayIdentify ? scopeOf(node, outermost) : outermost;
  }

  /** Whether it may have an `$id` or a `$self`. */
  hasIdentifiers(document: SourceDocument): boolean {
    const { mayIdentify, outermost } = this.#about(document);
    return mayIdentify || outermost.source !== undefined;
  }

  indexOf(document: SourceDocument): Index {
    const known = this.#about(document);
    return (known.index ??=
      this.hasIdentifiers(document) || this.#mayHold(document, ANCHOR_WORDS)
        ? indexResources(document)
        : NO_RESOURCES);
  }

  /** The schema that one of the loaded files identifies by this address. */
  #identifiedBy(address: string, { base }: Scope): Node | undefined {
    for (const document of this.#unindexed.splice(0)) {
      for (const [uri, node] of this.indexOf(document)) {
        if (!this.#identified.has(uri)) this.#identified.set(uri, node);
      }
    }
    return this.#identified.get(joinUri(address, base));
  }

  /** The document, or the schema within one, that an address names. */
  find(address: string, scope: Scope): Resolution {
    // Only a file's own scope lasts. The others are made anew for each reference.
    if (scope.source === "$id") return this.#search(address, scope);
    const known = this.#found.get(scope) ?? new Map<string, Node>();
    const found = known.get(address) ?? this.#search(address, scope);
    if (typeof found === "object") this.#found.set(scope, known.set(address, found));
    return found;
  }

  #search(address: string, scope: Scope): Resolution {
    const { document } = scope.resource;
    const uri = joinUri(address, scope.base);
    const own = this.indexOf(document).get(uri) ?? this.indexOf(this.#root).get(uri);
    if (own) return own;

    const file = this.#loadFile(address, uri, scope);
    if (typeof file === "object" && isFileAddress(uri)) return rootOf(file);
    // Where the address is not a file's, a declared identifier counts for more than a file's name.
    const named = typeof file === "object" ? this.indexOf(file).get(uri) : undefined;
    const declared =
      named ?? this.#identifiedBy(address, scope) ?? this.#askHost(uri, document.file);
    if (declared) return declared;
    if (typeof file === "object") return rootOf(file);
    // Under an `$id` or `$self` the address need not be a file here.
    return scope.source ? undefined : file;
  }

  #askHost(uri: string, from: string): Node | undefined {
    this.#aids?.onSought(uri);
    const document = this.#aids?.declaring(uri, from);
    return document && this.indexOf(this.#add(document)).get(uri);
  }

  #loadFile(
    address: string,
    uri: string,
    { resource, source }: Scope,
  ): SourceDocument | string | undefined {
    const from = resource.document.file;
    const isMoved = source !== undefined && isFileAddress(uri);
    let loaded = this.#load?.(isMoved ? referenceBetween(addressOf(from), uri) : address, from);
    // Many tools ignore `$id`, so references under one are often written from the file.
    if (isMoved && source === "$id" && (!loaded || "error" in loaded))
      loaded = this.#load?.(address, from);
    if (!loaded) return undefined;
    return "error" in loaded ? loaded.error : this.#add(loaded);
  }

  #add(document: SourceDocument): SourceDocument {
    const earlier = this.#byFile.get(document.file);
    if (earlier) return earlier;
    this.#byFile.set(document.file, document);
    this.#unindexed.push(document);
    return document;
  }

  #mayHold({ file }: SourceDocument, words: readonly string[]): boolean {
    return this.#aids?.mayHold(file, words) ?? true;
  }

  #about(document: SourceDocument): Known {
    let known = this.#known.get(document) as Known | undefined;
    if (!known) {
      const mayIdentify = hasLegacyIds(document) || this.#mayHold(document, ID_WORDS);
      this.#known.set(document, (known = { outermost: outermostScope(document), mayIdentify }));
    }
    return known;
  }
}

/** The addresses that a document's `$id`s and `$self` give it. */
export function identifiersOf(document: SourceDocument, aids: Aids): string[] {
  const documents = new Documents(document, undefined, aids);
  const index = documents.hasIdentifiers(document) ? documents.indexOf(document) : NO_RESOURCES;
  return [...index.keys()].filter((uri) => !uri.includes("#"));
}
