import type { Node } from "../../core/node.ts";
import type { References } from "../../core/references.ts";
import { parametersOf } from "../parameters/parameter.ts";
import { readPath } from "../paths/grammar.ts";
import type { ObjectSite } from "../sites.ts";
import { type Example, exampleOf } from "./example.ts";
import { fieldOf, type Operation, operationsOf } from "./operation.ts";
import { type OperationTemplate, toOperationTemplate } from "./template.ts";

export interface ListedOperation extends OperationTemplate {
  readonly node: Node;
  readonly method: string;
  readonly operationId?: string;
  readonly examples?: Readonly<Record<string, Example>>;
}

function examplesOf(
  { variables }: OperationTemplate,
  operation: Operation,
  references: References,
): [string, Example][] {
  const { declared } = parametersOf(operation, references);
  const parameters = new Map(declared.map((one) => [`${one.location} ${one.name}`, one]));
  return Object.entries(variables).flatMap(([variable, { name, in: location }]) => {
    const parameter = parameters.get(`${location} ${name}`);
    const example = parameter && exampleOf(parameter, references);
    return example === undefined ? [] : [[variable, example]];
  });
}

/** The operations under a path key. A key with broken braces gives no template. */
export function listOperations({ node, version, references }: ObjectSite): ListedOperation[] {
  const path = readPath(String(node.key));
  if (path.fault) return [];
  return operationsOf(node, references).map((operation) => {
    const operationId = fieldOf(operation.node, "operationId", references).value;
    const template = toOperationTemplate(path, operation, version, references);
    const examples = examplesOf(template, operation, references);
    return {
      node: operation.node,
      method: operation.method,
      ...(typeof operationId === "string" && { operationId }),
      ...template,
      ...(examples.length > 0 && { examples: Object.fromEntries(examples) }),
    };
  });
}
