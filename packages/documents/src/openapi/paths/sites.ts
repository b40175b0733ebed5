import type { Node } from "../../core/node.ts";
import { defineSite, type Text } from "../../core/site.ts";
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
  /** False when a reference out of reach, or a wrong type, may hide more. */
  readonly isComplete: boolean;
}

export interface PathItem {
  readonly shared: PathParameters;
  readonly operations: readonly (PathParameters & { readonly method: string })[];
}

/** A path key that keeps to its grammar. */
export interface PathSite extends Text {
  readonly template: PathTemplate;
  readonly item: PathItem;
  /** In `x-ms-paths`, where a query tells paths apart. */
  readonly allowsQuery: boolean;
  /** Placeholders of the host or base path, which vendors also declare `in: path`. */
  readonly hostNames: ReadonlySet<string>;
}

interface MalformedPathSite extends Text {
  readonly fault: NonNullable<Placeholders["fault"]>;
}

export const pathSite = defineSite<PathSite>((text) => ({ text, kind: "path" }));

export const malformedPathSite = defineSite<MalformedPathSite>((text) => ({ text, kind: "path" }));

/** All the well-formed paths of a description, in order. */
export const pathsSite = defineSite<readonly PathSite[]>();

/** OpenAPI 2.0's `host` or `basePath`. */
export const hostSite = defineSite<Text>();
