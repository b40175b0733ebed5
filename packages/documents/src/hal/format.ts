import { defineFormat } from "../core/format.ts";
import { member, oneOrMany } from "../core/node.ts";
import { templateRules } from "../shared/templates/index.ts";
import { halResource } from "./node-types.ts";
import { halCuries } from "./rules/hal-curies.ts";
import { halLink } from "./rules/hal-link.ts";
import { halTemplated } from "./rules/hal-templated.ts";

const RESERVED_MEMBERS = ["_links", "_embedded", "_templates"];

function isHalResource(value: unknown): boolean {
  return RESERVED_MEMBERS.some((name) => member(value, name) !== undefined);
}

export const halFormat = defineFormat({
  kind: "hal",
  recognises: (root) => oneOrMany(root).some(({ value }) => isHalResource(value)),
  rootType: halResource,
  rules: [...templateRules, halLink, halTemplated, halCuries],
});
