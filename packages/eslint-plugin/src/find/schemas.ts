// The sample values of a schema object that has `format: "uri-template"`.
import type { TSESTree } from "@typescript-eslint/utils";
import { isStringLiteral, keyName, type Node, propertyValue, type SourceCode } from "../ast.ts";
import { withWrappers } from "../ast.ts";
import { rfc6570 } from "../dialects/rfc6570.ts";
import { resolve } from "../resolve/constants.ts";
import type { Candidate } from "./site.ts";

const SAMPLES = ["default", "const", "enum", "example", "examples"];

export function findInSchema(format: TSESTree.Property, source: SourceCode): Candidate[] {
  const name = resolve(format.value, source);
  if (!isStringLiteral(name) || name.value !== "uri-template") return [];
  const schemas: Node[] = [format.parent];
  const holder = withWrappers(format.parent).parent;
  const key = holder?.type === "Property" ? keyName(holder.key, holder.computed) : undefined;
  // What `not` lists is what the schema refuses.
  if (key === "not") return [];
  if (holder?.parent && (key === "items" || key === "schema")) schemas.push(holder.parent);
  return schemas
    .flatMap((schema) => SAMPLES.flatMap((keyword) => propertyValue(schema, keyword) ?? []))
    .map((node) => ({ node, dialect: rfc6570 }));
}
