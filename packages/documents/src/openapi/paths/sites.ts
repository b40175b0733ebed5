import type { Node } from "../../core/node.ts";
import { defineSite, type Listing, type Text } from "../../core/site.ts";
import type { Placeholders } from "../../shared/placeholders.ts";
import type { PathTemplate } from "./grammar.ts";

export interface PathParameter {
  readonly name: string;
  /** The item in the `parameters` list, which may be a reference. */
  readonly entry: Node;
  readonly definition: Node;
}

export interface PathParameters {
  readonly declared: readonly PathParameter[];
  /** The names of the other parameters, with the `in` of each. */
  readonly elsewhere: readonly (readonly [name: string, location: string])[];
  /** False when a reference out of reach, or a wrong type, may hide more. */
  readonly isComplete: boolean;
}

export interface PathItem {
  readonly shared: PathParameters;
  readonly operations: readonly (PathParameters & { readonly method: string })[];
}

/** A path key. Only one that keeps to its grammar is emitted as a `pathSite`. */
export interface PathSite extends Text {
  readonly template: PathTemplate;
  readonly item: PathItem;
  /** In `x-ms-paths`, where a query tells paths apart. */
  readonly allowsQuery: boolean;
  /** Placeholders of the host or base path, which vendors also declare `in: path`. */
  readonly hostNames: ReadonlySet<string>;
  /** Every path of the description whose braces can be read, this one too. */
  readonly siblings: readonly PathSite[];
}

interface MalformedPathSite extends PathSite {
  readonly fault: NonNullable<Placeholders["fault"]>;
}

function listPath(path: PathSite): Listing {
  const declared = (): string[] => {
    const lists = [path.item.shared, ...path.item.operations];
    return [...new Set(lists.flatMap((list) => list.declared.map(({ name }) => name)))];
  };
  return { text: path, kind: "path", declared };
}

export const pathSite = defineSite<PathSite>(listPath);

export const malformedPathSite = defineSite<MalformedPathSite>(listPath);

/** All the well-formed paths of a description, in order. */
export const pathsSite = defineSite<readonly PathSite[]>();

/** OpenAPI 2.0's `host` or `basePath`. */
export const hostSite = defineSite<Text>();
