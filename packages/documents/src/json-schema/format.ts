import { defineFormat } from "../core/format.ts";
import { member } from "../core/node.ts";
import type { NodeType } from "../core/walk.ts";
import { templateRules } from "../shared/templates/index.ts";
import { hyperState, UNDECLARED_DIALECT } from "./hyper-schema.ts";
import { schema } from "./node-types.ts";
import { formatMismatch } from "./rules/format-mismatch.ts";
import { hyperSchemaVariables } from "./rules/hyper-schema-variables.ts";

/** `$schema` also names the schema of ordinary data, so only a meta-schema counts. */
function isSchemaDocument(value: unknown): boolean {
  const dialect = member(value, "$schema");
  return typeof dialect === "string" && /\/\/json-schema\.org\/|hyper-schema/.test(dialect);
}

const schemaDocument: NodeType = (root, walk) => {
  walk.state(hyperState).rootDialect = member(root.value, "$schema") ?? UNDECLARED_DIALECT;
  walk.visit(root, schema);
};

export const jsonSchemaFormat = defineFormat({
  kind: "json-schema",
  recognises: ({ value }) => isSchemaDocument(value),
  rootType: schemaDocument,
  rules: [...templateRules, formatMismatch, hyperSchemaVariables],
});
