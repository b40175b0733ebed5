import type { Options } from "@uri-template-lint/validator";
import type { Code, CodeKeywordDefinition } from "ajv";
import type { Codegen } from "./codegen.ts";
import { findProblems, type KeywordOptions } from "./runtime.ts";

const NAMES = { type: "array", items: { type: "string" } };

/** A `code` keyword: one with a `validate` function cannot be written out as standalone code. */
export function createKeyword(
  { _, str, stringify }: Codegen,
  runtime: Code,
  defaults: Options,
): CodeKeywordDefinition {
  return {
    keyword: "uriTemplate",
    type: "string",
    metaSchema: {
      anyOf: [
        {
          type: "object",
          properties: {
            level: { enum: [1, 2, 3, 4] },
            reservedOperators: { type: "boolean" },
            allowedVariables: NAMES,
            requiredVariables: NAMES,
          },
          additionalProperties: false,
        },
        { type: "boolean" },
      ],
    },
    error: {
      message: ({ params: { problem } }) =>
        str`must be a valid URI template: ${_`${problem}.message`}`,
      params: ({ params: { problem } }) =>
        _`{code: ${problem}.code, start: ${problem}.start, end: ${problem}.end, help: ${problem}.help}`,
    },
    code(context) {
      const { gen, data } = context;
      const schema = context.schema as KeywordOptions | boolean;
      if (schema === false) return;
      const options = stringify({ ...defaults, ...(schema === true ? {} : schema) });
      const find = gen.scopeValue("func", { ref: findProblems, code: _`${runtime}.findProblems` });
      const problems = gen.const("problems", _`${find}(${data}, ${options})`);
      gen.forOf("problem", problems, (problem) => context.error(false, { problem }));
      context.ok(_`${problems}.length === 0`);
    },
  };
}
