import type { Node } from "../../core/node.ts";
import { readPath } from "../paths/grammar.ts";
import type { ObjectSite } from "../sites.ts";
import { fieldOf, operationsOf } from "./operation.ts";
import { type OperationTemplate, toOperationTemplate } from "./template.ts";

export interface ListedOperation extends OperationTemplate {
  readonly node: Node;
  readonly method: string;
  readonly operationId?: string;
}

/** The operations under a path key. A key with broken braces gives no template. */
export function listOperations({ node, version, references }: ObjectSite): ListedOperation[] {
  const path = readPath(String(node.key));
  if (path.fault) return [];
  return operationsOf(node, references).map((operation) => {
    const operationId = fieldOf(operation.node, "operationId", references).value;
    return {
      node: operation.node,
      method: operation.method,
      ...(typeof operationId === "string" && { operationId }),
      ...toOperationTemplate(path, operation, version, references),
    };
  });
}
