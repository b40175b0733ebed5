// Links in any data that say of themselves that they are templates, as those of OGC APIs do.
import type { Embedding } from "../core/embedding.ts";
import { defineFormat } from "../core/format.ts";
import { isFlaggedLink, visitFlaggedLink } from "../shared/templates/flagged.ts";
import { templateRules } from "../shared/templates/index.ts";

export const linksFormat = defineFormat({
  kind: "links",
  markers: ["templated"],
  // The search finds a link at the root as it does any other.
  recognises: () => false,
  isOpen: true,
  rootType: visitFlaggedLink,
  rules: templateRules,
});

export const embeddedLink: Embedding<"links"> = {
  format: linksFormat,
  keys: ["templated"],
  recognises: isFlaggedLink,
};
