// W3C Web of Things: Thing Descriptions and Thing Models.
import type { Embedding } from "../core/embedding.ts";
import { defineFormat } from "../core/format.ts";
import type { Node } from "../core/node.ts";
import { stringsOf } from "../shared/json-ld.ts";
import { templateRules } from "../shared/templates/index.ts";
import { declaredVariables } from "../shared/variables/rules/declared-variables.ts";
import { thingDocument } from "./node-types.ts";

const CONTEXT = /^https?:\/\/www\.w3\.org\/20\d\d\/wot\/td\/v\d/;

function isThing({ value }: Node): boolean {
  return stringsOf(value, "@context").some((uri) => CONTEXT.test(uri));
}

export const wotFormat = defineFormat({
  kind: "wot",
  markers: ["wot/td"],
  extensions: [".jsonld", ".jsontd", ".jsontm"],
  recognises: isThing,
  rootType: thingDocument,
  rules: [...templateRules, declaredVariables],
});

/** As in the list that a directory of Things gives. */
export const embeddedThing: Embedding<"wot"> = {
  format: wotFormat,
  keys: ["@context"],
  recognises: isThing,
};
