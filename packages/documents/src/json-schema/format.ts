import { defineFormat } from "../core/format.ts";
import { member } from "../core/node.ts";
import type { NodeType } from "../core/walk.ts";
import { templateRules } from "../shared/templates/index.ts";
import { hyperState, UNDECLARED_DIALECT } from "./hyper-schema.ts";
import { schema } from "./node-types.ts";
import { isSchemaDocument, SCHEMA_MARKERS } from "./recognise.ts";
import { refSiblings, siblingsIn } from "./ref-siblings.ts";
import { formatMismatch } from "./rules/format-mismatch.ts";
import { formatSpelling } from "./rules/format-spelling.ts";
import { hyperSchemaVariables } from "./rules/hyper-schema-variables.ts";

const schemaDocument: NodeType = (root, walk) => {
  const dialect = member(root.value, "$schema");
  walk.state(hyperState).rootDialect = dialect ?? UNDECLARED_DIALECT;
  if (typeof dialect === "string") walk.state(refSiblings).byDefault = siblingsIn(dialect);
  walk.visit(root, schema);
};

export const jsonSchemaFormat = defineFormat({
  kind: "json-schema",
  markers: SCHEMA_MARKERS,
  recognises: ({ value }) => isSchemaDocument(value),
  rootType: schemaDocument,
  rules: [...templateRules, formatMismatch, formatSpelling, hyperSchemaVariables],
});
