import type * as ajv from "ajv";
import type AjvCore from "ajv/dist/core.js";

export type Codegen = Pick<typeof ajv, "_" | "str" | "stringify">;

/**
 * Ajv's code builders, taken from the instance's own class. They recognise code by `instanceof`,
 * so those of a second installed copy (Fastify often has its own) would generate nonsense.
 */
export function codegenOf(instance: AjvCore): Codegen {
  const ajvClass = (instance as AjvCore | undefined)?.constructor as Partial<Codegen> | undefined;
  const { _, str, stringify } = ajvClass ?? {};
  if (!_ || !str || !stringify) {
    throw new TypeError(
      "The uri-template plugin takes an instance of Ajv 8 (ajv, ajv/dist/2019, ajv/dist/2020 or ajv-draft-04).",
    );
  }
  return { _, str, stringify };
}
