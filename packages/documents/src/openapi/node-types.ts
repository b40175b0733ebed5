// The objects of OpenAPI 2.0 to 3.2 in one table: a member's name tells the versions apart.
import { emitNameMap, isExtension, listOf, mapBy, mapOf, objectOf } from "../core/node-types.ts";
import { child, entries, isString, items } from "../core/node.ts";
import { isReference } from "../core/references.ts";
import { valueOf } from "../core/site.ts";
import type { NodeType } from "../core/walk.ts";
import { exampleData } from "../hal/example-data.ts";
import { schema, visitOwnValues } from "../json-schema/node-types.ts";
import { refSiblings } from "../json-schema/ref-siblings.ts";
import { type Notation, notationOf, visitExample, visitExamples } from "./examples.ts";
import { visitCallbackKey, visitLinkValues } from "./expressions/visit.ts";
import { visitLink } from "./links/visit.ts";
import { visitParameter } from "./parameters/visit.ts";
import { hostSite } from "./paths/sites.ts";
import { METHODS, visitPathKeys } from "./paths/visit.ts";
import { visitSecurityScheme } from "./servers/security.ts";
import { visitServer } from "./servers/visit.ts";
import {
  emitObject,
  emitRootAfterwards,
  expressionsSite,
  parameterListSite,
  pathEntrySite,
} from "./sites.ts";
import { description, openApiVersion, V3_0, V3_1 } from "./version.ts";

const NAMES = { holdsNames: true };

/** An object that a Reference Object may stand for. Members beside its `$ref` are ignored. */
const referable: typeof objectOf = (fields, inspect) => {
  const own = objectOf(fields, inspect);
  const type: NodeType = (node, walk) => {
    if (isReference(node)) walk.visit(walk.references.target(node), type);
    else own(node, walk);
  };
  return type;
};

const server = objectOf(() => ({}), visitServer);
const servers = listOf(server);

const link = referable(
  () => ({ server }),
  (node, walk) => {
    emitNameMap(child(node, "parameters"), walk);
    visitLinkValues(node, walk);
    visitLink(node, walk);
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
const parameter: NodeType = referable(
  () => ({ schema, content, items: schema }),
  (node, walk) => {
    visitParameter(node, walk);
    if (walk.state(description).version < V3_0) visitOwnValues(node, walk);
    else visitExamples(node, "data", walk);
  },
);

const parameters: NodeType = (node, walk) => {
  walk.visit(walk.references.target(node), parameters);
  const list = items(node);
  for (const item of list) walk.visit(item, parameter);
  if (list.length > 1) emitObject(parameterListSite, node, walk);
};

const requestBody = referable(() => ({ content }));

const response = referable(
  () => ({ content, headers: mapOf(parameter), links: mapOf(link, NAMES), schema }),
  (node, walk) => {
    if (walk.state(description).version >= V3_0) return;
    for (const example of entries(child(node, "examples"))) {
      visitExample(example, node, notationOf(example), walk);
    }
  },
);

const callback = mapBy((entry, walk) => {
  if (isExtension(entry)) return undefined;
  visitCallbackKey(entry, walk);
  emitRootAfterwards(expressionsSite, walk);
  return pathItem;
}, NAMES);

const operation = objectOf(() => ({
  parameters,
  requestBody,
  responses: mapBy((entry) => (isExtension(entry) ? undefined : response)),
  callbacks: mapOf(callback, NAMES),
  servers,
}));

const pathItem: NodeType = objectOf(() => ({
  ...Object.fromEntries(METHODS.map((method) => [method, operation])),
  additionalOperations: mapOf(operation),
  parameters,
  servers,
}));

const paths = mapBy((node, walk) => {
  if (isExtension(node)) return undefined;
  emitObject(pathEntrySite, node, walk);
  return pathItem;
}, NAMES);

const components = objectOf(() => ({
  schemas: mapOf(schema),
  responses: mapOf(response),
  parameters: mapOf(parameter),
  examples: mapOf(referable(() => ({ value: exampleData, dataValue: exampleData }))),
  requestBodies: mapOf(requestBody),
  headers: mapOf(parameter),
  securitySchemes: mapOf(referable(() => ({}), visitSecurityScheme)),
  links: mapOf(link, NAMES),
  callbacks: mapOf(callback, NAMES),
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
    for (const text of texts) walk.emit(hostSite, valueOf(text));
  },
);

const openApiRoot = objectOf(() => ({
  servers,
  paths,
  "x-ms-paths": paths,
  webhooks: mapOf(pathItem, NAMES),
  components,
}));

/** Without a version, a description is read as 3.0, which demands the least of the 3.x line. */
export const openApiDocument: NodeType = (root, walk) => {
  const version = openApiVersion(root.value) ?? V3_0;
  walk.state(refSiblings).byDefault = version < V3_1 ? "none" : "all";
  Object.assign(walk.state(description), { version, root });
  visitPathKeys(root, version, walk);
  walk.visit(root, version < V3_0 ? swaggerRoot : openApiRoot);
};
