import { isExtension } from "../../core/node-types.ts";
import { child, entries, isObject, items, member, type Node, trimmed } from "../../core/node.ts";
import type { References } from "../../core/references.ts";
import type { Walk } from "../../core/walk.ts";
import { placeholdersOf } from "../../shared/placeholders.ts";
import { readLayers } from "../layers.ts";
import { V3_2, type Version } from "../version.ts";
import { readPath } from "./grammar.ts";
import {
  type Elsewhere,
  malformedPathSite,
  type PathItem,
  type PathParameter,
  type PathParameters,
  type PathSite,
  pathSite,
  pathsSite,
} from "./sites.ts";
import { findPathFault } from "./verdict.ts";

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

const NO_PARAMETERS: PathParameters = { declared: [], elsewhere: [], isComplete: true };

function readParameters(owner: Node, references: References): PathParameters {
  const declared: PathParameter[] = [];
  const elsewhere: Elsewhere[] = [];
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
      } else if (isNamed && typeof location === "string") {
        elsewhere.push({ name: String(name), location });
      }
    }
  }
  if (isComplete && declared.length + elsewhere.length === 0) return NO_PARAMETERS;
  return { declared: trimmed(declared), elsewhere: trimmed(elsewhere), isComplete };
}

export function readPathItem(item: Node, references: References): PathItem {
  const operations: PathItem["operations"][number][] = [];
  const add = (operation: Node): void => {
    if (!isObject(operation)) return;
    const method = isExtension(operation) ? "ANY" : String(operation.key).toUpperCase();
    const { declared, elsewhere, isComplete } = readParameters(operation, references);
    operations.push({ method, declared, elsewhere, isComplete });
  };
  const shared = readParameters(item, references);
  for (const layer of readLayers(item, references).layers) {
    if (!isObject(layer)) continue;
    for (const key in layer.value) if (METHODS.includes(key)) add(child(layer, key));
    if (layer.value.additionalOperations)
      entries(child(layer, "additionalOperations")).forEach(add);
  }
  return { shared, operations: trimmed(operations) };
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

/** API Gateway's route for every request that no path matches. */
function isDefaultRoute({ key, value }: Node): boolean {
  return key === "$default" && member(value, "x-amazon-apigateway-any-method") !== undefined;
}

/** Emits the keys of `paths` and `x-ms-paths`, one by one and then together. */
export function visitPathKeys(root: Node, version: Version, walk: Walk): void {
  const hostNames = readHostNames(root);
  const all: PathSite[] = [];
  const siblings: PathSite[] = [];
  for (const map of entries(root).filter(({ key }) => key === "paths" || key === "x-ms-paths")) {
    const allowsQuery = map.key === "x-ms-paths";
    for (const node of readLayers(map, walk.references).layers.flatMap(entries)) {
      if (isExtension(node) || node.key === "$ref" || isDefaultRoute(node)) continue;
      const text = String(node.key);
      const template = readPath(text);
      const item = readPathItem(node, walk.references);
      const path: PathSite = {
        node,
        target: "key",
        text,
        template,
        item,
        allowsQuery,
        hostNames,
        siblings,
        names: undefined,
      };
      all.push(path);
      if (!template.fault) siblings.push(path);
    }
  }

  const paths: PathSite[] = [];
  for (const path of all) {
    const fault = findPathFault(path, version >= V3_2 && !path.allowsQuery);
    if (fault) {
      walk.emit(malformedPathSite, { ...path, fault });
    } else {
      paths.push(path);
      walk.emit(pathSite, path);
    }
    // Every path is kept until all have been compared, which seldom needs these again.
    path.names = undefined;
  }
  walk.emit(pathsSite, paths);
}
