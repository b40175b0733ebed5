import type { Embedding } from "../core/embedding.ts";
import { defineFormat } from "../core/format.ts";
import { templateRules } from "../shared/templates/index.ts";
import { halResource } from "./node-types.ts";
import { isEmbeddedResource, isResource } from "./recognise.ts";
import { halCuries } from "./rules/hal-curies.ts";
import { halLink } from "./rules/hal-link.ts";
import { halTemplated } from "./rules/hal-templated.ts";

export const halFormat = defineFormat({
  kind: "hal",
  markers: ["_links", "_embedded", "_templates"],
  recognises: ({ value }) => (Array.isArray(value) ? value.some(isResource) : isResource(value)),
  isOpen: true,
  rootType: halResource,
  rules: [...templateRules, halLink, halTemplated, halCuries],
});

export const embeddedHal: Embedding<"hal"> = {
  format: halFormat,
  keys: ["_links"],
  recognises: isEmbeddedResource,
};
