import type { Listed } from "@uri-template-lint/engine";
import type { Span } from "@uri-template-lint/validator";
import { button, byId, element, fillList } from "../ui/dom.ts";

export type Examples = NonNullable<Listed["entry"]["examples"]>;

export interface ListingActions {
  readonly reveal: (span: Span) => void;
  readonly tryTemplate: (template: string, examples: Examples) => void;
}

function toRow(listed: Listed, { reveal, tryTemplate }: ListingActions): HTMLElement {
  const { kind, grammar, method, text, template, examples = {} } = listed.entry;
  const shown = method ? (template ?? text) : text;
  // A faulty template is worth a look too, but not a path or a server, whose grammar is another.
  const tried = template ?? (grammar === "rfc6570" ? text : undefined);
  return element(
    "li",
    {},
    element("span", { class: "kind" }, method?.toUpperCase() ?? kind),
    element("code", {}, shown),
    tried !== undefined &&
      button({ "aria-label": `Try ${tried}` }, "Try", () => tryTemplate(tried, examples)),
    button({ class: "place" }, `line ${listed.line}`, () => reveal(listed)),
  );
}

export function showListing(listed: readonly Listed[], actions: ListingActions): void {
  byId("listing").hidden = listed.length === 0;
  fillList(byId("templates"), listed, (entry) => toRow(entry, actions));
}
