import type { Listed } from "@uri-template-lint/engine";
import type { Span } from "@uri-template-lint/validator";
import { button, byId, element, fillList } from "../ui/dom.ts";

export interface ListingActions {
  readonly reveal: (span: Span) => void;
  readonly tryTemplate: (template: string) => void;
}

function toRow(listed: Listed, { reveal, tryTemplate }: ListingActions): HTMLElement {
  const { kind, method, text, template } = listed.entry;
  const shown = method ? (template ?? text) : text;
  // A plain one is RFC 6570 even when it is faulty. Paths and servers have grammars of their own.
  const tried = template ?? (kind === "template" ? text : undefined);
  return element(
    "li",
    {},
    element("span", { class: "kind" }, method?.toUpperCase() ?? kind),
    element("code", {}, shown),
    tried !== undefined &&
      button({ "aria-label": `Try ${tried}` }, "Try", () => tryTemplate(tried)),
    button({ class: "place" }, `line ${listed.line}`, () => reveal(listed)),
  );
}

export function showListing(listed: readonly Listed[], actions: ListingActions): void {
  byId("listing").hidden = listed.length === 0;
  fillList(byId("templates"), listed, (entry) => toRow(entry, actions));
}
