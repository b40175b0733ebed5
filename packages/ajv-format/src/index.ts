import type { Options } from "@uri-template-lint/validator";
import type AjvCore from "ajv/dist/core.js";
import { codegenOf } from "./codegen.ts";
import { createKeyword } from "./keyword.ts";
import { createFormat } from "./runtime.ts";

interface PluginOptions extends Options {
  /** The module that standalone code requires. The default is this package's `/runtime`. */
  runtime?: string;
}

/**
 * Adds the `uri-template` format and the `uriTemplate` keyword to an Ajv 8 instance.
 * Call it after ajv-formats: the last format added under a name wins.
 */
export default function addUriTemplate<Ajv extends AjvCore>(
  ajv: Ajv,
  options: PluginOptions = {},
): Ajv {
  const { level, reservedOperators, runtime = "@uri-template-lint/ajv-format/runtime" } = options;
  if (level !== undefined && ![1, 2, 3, 4].includes(level)) {
    throw new RangeError(`The level must be 1, 2, 3 or 4, not ${JSON.stringify(level)}.`);
  }
  const codegen = codegenOf(ajv);
  const { _, stringify } = codegen;
  const grammar: Options = { level, reservedOperators };
  const runtimeCode = _`require(${runtime})`;

  ajv.addFormat("uri-template", createFormat(grammar));
  // Standalone code looks every function format up in this one expression, so keep what it held.
  const others = ajv.opts.code.formats ?? _`{}`;
  ajv.opts.code.formats = _`Object.assign({}, ${others}, {"uri-template": ${runtimeCode}.createFormat(${stringify(grammar)})})`;

  if (ajv.getKeyword("uriTemplate")) ajv.removeKeyword("uriTemplate");
  ajv.addKeyword(createKeyword(codegen, runtimeCode, grammar));
  return ajv;
}
