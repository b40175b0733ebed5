// The objects of OpenAPI 2.0 to 3.2 in one table: a member's name tells the versions apart.
import { readServerUrl } from "../dialects/server-url.ts";
import { child, entries, isObject, isString, type Members, type Node } from "../node.ts";
import { findUnquoted, keyOf, valueOf } from "../sites.ts";
import { openApiVersion, V3_0, type Version } from "../version.ts";
import { exampleData } from "./hal.ts";
import { schema, visitOwnValues } from "./json-schema.ts";
import { type Notation, notationOf, visitExample, visitExamples } from "./openapi-examples.ts";
import { METHODS, readPathItem, visitPathKeys } from "./openapi-paths.ts";
import { isExtension, listOf, mapBy, mapOf, objectOf } from "./types.ts";
import type { NodeType, Walk } from "./walk.ts";

const description = (): { version: Version } => ({ version: V3_0 });

function readVariables(server: Node, walk: Walk): Map<string, Node> | undefined {
  const variables = walk.references.follow(child(server, "variables"));
  if (!variables || (!isObject(variables) && (variables.value ?? null) !== null)) return undefined;
  return new Map(entries(variables).map((variable) => [String(variable.key), variable]));
}

function visitServer(node: Node<Members>, walk: Walk): void {
  const url = child(node, "url");
  const unquoted = findUnquoted(url);
  if (unquoted) walk.emit("unquotedServerUrl", unquoted);
  if (!isString(url)) return;
  const { version } = walk.state(description);
  const template = readServerUrl(url.value, version);
  const variables = readVariables(node, walk);
  walk.emit("server", { url: valueOf(url), template, variables, version });
}

const server = objectOf(() => ({}), visitServer);
const servers = listOf(server);

const link = objectOf(
  () => ({ server }),
  (node, walk) => {
    const values = [...entries(child(node, "parameters")), child(node, "requestBody")];
    for (const value of values.filter(isString)) walk.emit("linkValue", valueOf(value));
  },
);

function encodings(): Record<string, NodeType> {
  return { encoding: mapOf(encoding), prefixEncoding: listOf(encoding), itemEncoding: encoding };
}

const encoding: NodeType = objectOf(() => ({ headers: mapOf(parameter), ...encodings() }));

function mediaTypeIn(notation: Notation): NodeType {
  return objectOf(
    () => ({ schema, itemSchema: schema, ...encodings() }),
    (node, walk) => visitExamples(node, notation, walk),
  );
}

const mediaTypes = {
  hal: mediaTypeIn("hal"),
  data: mediaTypeIn("data"),
  wire: mediaTypeIn("wire"),
};
const content = mapBy((entry) => mediaTypes[notationOf(entry)]);

/** Also a header. In 2.0 both are their own schema. */
const parameter: NodeType = objectOf(
  () => ({ schema, content, items: schema }),
  (node, walk) => {
    if (walk.state(description).version < V3_0) visitOwnValues(node, walk);
    else visitExamples(node, "data", walk);
  },
);

const requestBody = objectOf(() => ({ content }));

const response = objectOf(
  () => ({ content, headers: mapOf(parameter), links: mapOf(link), schema }),
  (node, walk) => {
    if (walk.state(description).version >= V3_0) return;
    for (const example of entries(child(node, "examples"))) {
      visitExample(example, node, notationOf(example), walk);
    }
  },
);

const callback = mapBy((entry, walk) => {
  if (isExtension(entry)) return undefined;
  const { shared, operations } = readPathItem(entry, walk.references);
  const names = [shared, ...operations].flatMap(({ declared }) => declared.map(({ name }) => name));
  walk.emit("callbackKey", { ...keyOf(entry), parameterNames: new Set(names) });
  return pathItem;
});

const operation = objectOf(() => ({
  parameters: listOf(parameter),
  requestBody,
  responses: mapBy((entry) => (isExtension(entry) ? undefined : response)),
  callbacks: mapOf(callback),
  servers,
}));

const pathItem: NodeType = objectOf(() => ({
  ...Object.fromEntries(METHODS.map((method) => [method, operation])),
  additionalOperations: mapOf(operation),
  parameters: listOf(parameter),
  servers,
}));

const paths = mapBy((entry) => (isExtension(entry) ? undefined : pathItem));

const components = objectOf(() => ({
  schemas: mapOf(schema),
  responses: mapOf(response),
  parameters: mapOf(parameter),
  examples: mapOf(objectOf(() => ({ value: exampleData, dataValue: exampleData }))),
  requestBodies: mapOf(requestBody),
  headers: mapOf(parameter),
  securitySchemes: mapOf(objectOf(() => ({}))),
  links: mapOf(link),
  callbacks: mapOf(callback),
  pathItems: mapOf(pathItem),
  // Here the key is a plain name, which says nothing of the notation.
  mediaTypes: mapOf(mediaTypes.wire),
}));

const swaggerRoot = objectOf(
  () => ({
    paths,
    "x-ms-paths": paths,
    definitions: mapOf(schema),
    parameters: mapOf(parameter),
    responses: mapOf(response),
  }),
  (node, walk) => {
    const texts = [child(node, "host"), child(node, "basePath")].filter(isString);
    for (const text of texts) walk.emit("host", valueOf(text));
  },
);

const openApiRoot = objectOf(() => ({
  servers,
  paths,
  "x-ms-paths": paths,
  webhooks: mapOf(pathItem),
  components,
}));

/** Without a version, a description is read as 3.0, which demands the least of the 3.x line. */
export const openApiDocument: NodeType = (root, walk) => {
  const version = openApiVersion(root.value) ?? V3_0;
  walk.state(description).version = version;
  visitPathKeys(root, version, walk);
  walk.visit(root, version < V3_0 ? swaggerRoot : openApiRoot);
};
