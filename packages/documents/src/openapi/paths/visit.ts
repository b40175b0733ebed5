import { isExtension } from "../../core/node-types.ts";
import { child, entries, isObject, items, member, type Node } from "../../core/node.ts";
import { isReference, type References } from "../../core/references.ts";
import { keyOf } from "../../core/site.ts";
import type { Walk } from "../../core/walk.ts";
import { placeholdersOf } from "../../shared/placeholders.ts";
import { V3_2, type Version } from "../version.ts";
import { readPath } from "./grammar.ts";
import {
  malformedPathSite,
  type PathItem,
  type PathParameter,
  type PathParameters,
  type PathSite,
  pathSite,
  pathsSite,
} from "./sites.ts";

export const METHODS = [
  "get",
  "put",
  "post",
  "delete",
  "options",
  "head",
  "patch",
  "trace",
  "query",
  "x-amazon-apigateway-any-method",
];

/** No description chains path items this far; the bound keeps cycles cheap. */
const MAX_LAYERS = 20;

/** An object and those it extends through `$ref`. Their members add up. */
function readLayers(node: Node, references: References): { layers: Node[]; isComplete: boolean } {
  const layers: Node[] = [];
  for (let layer: Node | undefined = node; layer; layer = references.target(layer)) {
    if (layers.length === MAX_LAYERS || layers.some(({ value }) => value === layer?.value)) break;
    layers.push(layer);
    if (!isReference(layer)) return { layers, isComplete: true };
  }
  return { layers, isComplete: false };
}

function readParameters(owner: Node, references: References): PathParameters {
  const declared: PathParameter[] = [];
  const extent = readLayers(owner, references);
  let { isComplete } = extent;
  for (const layer of extent.layers) {
    const list = references.follow(child(layer, "parameters"));
    if (!list || !Array.isArray(list.value ?? [])) isComplete = false;
    for (const entry of list ? items(list) : []) {
      const definition = references.follow(entry);
      const location = member(definition?.value, "in");
      const name = member(definition?.value, "name");
      const isNamed = typeof name === "string" || typeof name === "number";
      if (definition && location === "path" && isNamed) {
        declared.push({ name: String(name), entry, definition });
      } else if (entry.value !== null && (typeof location !== "string" || location === "path")) {
        isComplete = false;
      }
    }
  }
  return { declared, isComplete };
}

export function readPathItem(item: Node, references: References): PathItem {
  const operations = readLayers(item, references).layers.flatMap((layer) => [
    ...entries(layer).filter(({ key }) => METHODS.includes(String(key))),
    ...entries(child(layer, "additionalOperations")),
  ]);
  return {
    shared: readParameters(item, references),
    operations: operations.filter(isObject).map((operation) => ({
      method: isExtension(operation) ? "ANY" : String(operation.key).toUpperCase(),
      ...readParameters(operation, references),
    })),
  };
}

function readHostNames(root: Node): Set<string> {
  const hostTemplate = member(member(root.value, "x-ms-parameterized-host"), "hostTemplate");
  const texts = [hostTemplate, member(root.value, "host"), member(root.value, "basePath")];
  return new Set(
    texts
      .filter((text) => typeof text === "string")
      .flatMap(placeholdersOf)
      .map(({ name }) => name),
  );
}

/** Emits the keys of `paths` and `x-ms-paths`, one by one and then together. */
export function visitPathKeys(root: Node, version: Version, walk: Walk): void {
  const hostNames = readHostNames(root);
  const paths: PathSite[] = [];
  for (const map of entries(root).filter(({ key }) => key === "paths" || key === "x-ms-paths")) {
    const allowsQuery = map.key === "x-ms-paths";
    for (const node of readLayers(map, walk.references).layers.flatMap(entries)) {
      if (isExtension(node) || node.key === "$ref") continue;
      const key = keyOf(node);
      const template = readPath(key.text, version >= V3_2 && !allowsQuery);
      if (template.fault) {
        walk.emit(malformedPathSite, { ...key, fault: template.fault });
        continue;
      }
      const item = readPathItem(node, walk.references);
      const path = { ...key, template, item, allowsQuery, hostNames };
      paths.push(path);
      walk.emit(pathSite, path);
    }
  }
  walk.emit(pathsSite, paths);
}
