import { CONFIGURABLE_RULES } from "./rules.ts";

/** What read.ts accepts, for editors. The command's build writes it to config.schema.json. */
export const CONFIG_SCHEMA = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "Configuration of uri-template-lint",
  type: "object",
  additionalProperties: false,
  properties: {
    $schema: { type: "string" },
    rules: {
      description: "Severities that differ from the defaults, by rule id.",
      type: ["object", "null"],
      propertyNames: { $ref: "#/definitions/rule" },
      properties: {
        "template-level": {
          anyOf: [
            { $ref: "#/definitions/setting" },
            {
              type: "array",
              minItems: 2,
              additionalItems: false,
              items: [
                { $ref: "#/definitions/severity" },
                {
                  type: "object",
                  additionalProperties: false,
                  properties: { level: { enum: [1, 2, 3, 4], default: 3 } },
                },
              ],
            },
          ],
        },
      },
      additionalProperties: { $ref: "#/definitions/setting" },
    },
    ignore: {
      description:
        "Files that are never reported, in the syntax of .gitignore, from this file's folder.",
      type: ["array", "null"],
      items: { $ref: "#/definitions/text" },
    },
    exceptions: {
      description: "Findings that are accepted. A finding must fit every member that is given.",
      type: ["array", "null"],
      items: {
        type: "object",
        additionalProperties: false,
        properties: {
          file: {
            description: "A path or a glob, from this file's folder.",
            type: "string",
            minLength: 1,
          },
          rule: { $ref: "#/definitions/rule" },
          pointer: {
            description: "A JSON Pointer. It covers everything below it too.",
            type: "string",
            pattern: "^/",
          },
          reason: { $ref: "#/definitions/text" },
        },
        anyOf: [{ required: ["file"] }, { required: ["rule"] }, { required: ["pointer"] }],
      },
    },
  },
  definitions: {
    text: { type: "string", minLength: 1 },
    severity: { enum: ["error", "warn", "off"] },
    setting: {
      anyOf: [
        { $ref: "#/definitions/severity" },
        { type: "array", minItems: 1, maxItems: 1, items: { $ref: "#/definitions/severity" } },
      ],
    },
    rule: { enum: CONFIGURABLE_RULES.map(({ id }) => id) },
  },
};
