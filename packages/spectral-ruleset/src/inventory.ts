// Reads referenced files from Spectral's inventory, and reports in them.
import type { Finding, Loader } from "@uri-template-lint/documents";
import { decodeLeniently, type Key } from "@uri-template-lint/documents/internal";

interface Document {
  readonly source: string | null;
  readonly data: unknown;
}

interface AssociatedItem {
  document: Document;
  path: readonly Key[];
  missingPropertyPath: readonly Key[];
}

/** The part of Spectral's `DocumentInventory` that is used here. */
export interface Inventory {
  readonly document: Document;
  readonly referencedDocuments: Readonly<Record<string, Document>>;
  findAssociatedItemForPath(path: unknown[], resolved: boolean): AssociatedItem | null;
}

/** Two or more letters before the colon, since `c:/api.yaml` is a file. */
const HAS_SCHEME = /^[a-z][a-z\d+.-]+:/i;

/** One spelling for each address, whether it came percent-encoded or not. */
function normalise(reference: string, from = ""): string | undefined {
  const filePath = from.replace(/^\//, "").replace(/[#?]/g, encodeURIComponent);
  const base = HAS_SCHEME.test(from) ? from : `file:///${filePath}`;
  try {
    return decodeLeniently(new URL(reference, base).pathname);
  } catch {
    return undefined;
  }
}

export function createLoader(inventory: Inventory): Loader {
  const byAddress = new Map<string | undefined, Document>();
  for (const document of [...Object.values(inventory.referencedDocuments), inventory.document]) {
    byAddress.set(normalise("", document.source ?? ""), document);
  }
  return (reference, from) => {
    // Spectral may have fetched it, but the command would not, and the two must agree.
    if (HAS_SCHEME.test(reference) && !reference.startsWith("file:")) return undefined;
    const document = byAddress.get(normalise(reference, from));
    return document && { file: document.source ?? "", value: document.data };
  };
}

/**
 * Returns a function that gives each finding the path to report it under.
 *
 * Spectral places a result in another file by retracing the `$ref`s along its path, which goes
 * astray at cycles, siblings of `$ref` and keys with `%`. A finding already knows its file, so
 * this run's inventory is taught to take a ticket for a ready answer as a path's only segment.
 */
export function createPathMapper(inventory: Inventory): (finding: Finding) => Key[] {
  const answers = new Map<unknown, AssociatedItem>();
  const retrace = inventory.findAssociatedItemForPath.bind(inventory);
  inventory.findAssociatedItemForPath = (path, resolved) =>
    answers.get(path[0]) ?? retrace(path, resolved);

  return ({ file, path }) => {
    const document = inventory.referencedDocuments[file];
    if (!document || file === inventory.document.source) {
      // Spectral decodes each segment as part of a pointer.
      return path.map((key) => (typeof key === "string" ? key.replaceAll("~", "~0") : key));
    }
    const ticket = `\0uri-template-lint ${answers.size}`;
    answers.set(ticket, { document, path: path.map(String), missingPropertyPath: [] });
    return [ticket];
  };
}
