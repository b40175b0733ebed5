// Sites are all that a rule sees: a string or an object, its place, and its dialect.
import type { PathTemplate } from "./dialects/path.ts";
import type { Placeholders } from "./dialects/placeholders.ts";
import { isMembers, type Members, type Node } from "./node.ts";
import type { Version } from "./version.ts";

/** A member's key or its value. */
export interface Place {
  readonly node: Node;
  readonly target: "key" | "value";
}

export interface Text extends Place {
  readonly text: string;
}

export interface TemplateSite extends Text {
  /** Hyper-Schema draft-04 adds `(…)` and `$` to RFC 6570. */
  readonly dialect: "rfc6570" | "draft-04";
}

interface UriSite extends Text {
  readonly format: "uri" | "uri-reference";
}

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

export interface ServerSite {
  readonly url: Text;
  readonly template: Placeholders;
  /** Undefined when they cannot be known. */
  readonly variables: ReadonlyMap<string, Node> | undefined;
  readonly version: Version;
}

interface CallbackKeySite extends Text {
  /** The path parameters that the callback's own operations declare. */
  readonly parameterNames: ReadonlySet<string>;
}

interface HyperLinkSite {
  readonly required: readonly Node<string>[];
  /** The link's own templates, and each `base` that may apply to it. */
  readonly templates: readonly TemplateSite[];
}

export interface HalTemplatedSite {
  /** A link, or a HAL-FORMS property. */
  readonly node: Node<Members>;
  readonly role: "link" | "form-link" | "form-property";
}

/** A place for a string that holds what YAML makes of an unquoted `{name}`: a map. */
export interface UnquotedSite {
  readonly node: Node;
  readonly text: string;
}

export interface Sites {
  template: TemplateSite;
  unquotedTemplate: UnquotedSite;
  uri: UriSite;
  path: PathSite;
  malformedPath: MalformedPathSite;
  /** All the well-formed paths of a description, in order. */
  paths: readonly PathSite[];
  /** OpenAPI 2.0's `host` or `basePath`. */
  host: Text;
  server: ServerSite;
  unquotedServerUrl: UnquotedSite;
  callbackKey: CallbackKeySite;
  linkValue: Text;
  hyperLink: HyperLinkSite;
  /** Whatever stands where HAL wants a link. */
  halLink: Node;
  halTemplated: HalTemplatedSite;
  halCuries: Node;
}

export function keyOf(node: Node): Text {
  return { node, target: "key", text: String(node.key) };
}

export function valueOf(node: Node<string>): Text {
  return { node, target: "value", text: node.value };
}

/** The text that YAML read as `{ name: null }`, when a value has that shape. */
export function findUnquoted(node: Node): UnquotedSite | undefined {
  if (!isMembers(node.value)) return undefined;
  const names = Object.keys(node.value);
  const isBare = names.length > 0 && Object.values(node.value).every((value) => value === null);
  return isBare ? { node, text: `{${names.join(",")}}` } : undefined;
}
