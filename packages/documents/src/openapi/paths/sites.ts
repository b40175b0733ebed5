import type { Span } from "@uri-template-lint/validator";
import type { Node } from "../../core/node.ts";
import { defineSite, type Listing, type Text } from "../../core/site.ts";
import type { Placeholders } from "../../shared/placeholders.ts";
import type { ForeignPlaceholder } from "./foreign.ts";
import type { PathTemplate } from "./grammar.ts";

export interface PathParameter {
  readonly name: string;
  /** The item in the `parameters` list, which may be a reference. */
  readonly entry: Node;
  readonly definition: Node;
}

/** A parameter that is not in the path. */
export interface Elsewhere {
  readonly name: string;
  readonly location: string;
}

export interface PathName extends Span {
  /** As written, without braces. */
  readonly written: string;
  /** The parameters that it stands for, unless one is named exactly `written`. */
  readonly names: readonly string[];
  readonly needsParameter: boolean;
  readonly foreign: ForeignPlaceholder | undefined;
}

export interface PathParameters {
  readonly declared: readonly PathParameter[];
  readonly elsewhere: readonly Elsewhere[];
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
  /** Kept here by `namesOf`. */
  names: readonly PathName[] | undefined;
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
