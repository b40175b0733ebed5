import { defineFormat } from "../core/format.ts";
import { stringsOf } from "../shared/json-ld.ts";
import { templateRules } from "../shared/templates/index.ts";
import { declaredVariables } from "../shared/variables/rules/declared-variables.ts";
import { csvwDocument } from "./node-types.ts";

const CONTEXT = /^https?:\/\/www\.w3\.org\/ns\/csvw(?:#|\.jsonld)?$/;

export const csvwFormat = defineFormat({
  kind: "csvw",
  markers: ["ns/csvw"],
  extensions: [".jsonld", ".csvw"],
  recognises: ({ value }) => stringsOf(value, "@context").some((uri) => CONTEXT.test(uri)),
  rootType: csvwDocument,
  rules: [...templateRules, declaredVariables],
});
