import type { Listed } from "@uri-template-lint/engine";
import type { Span } from "@uri-template-lint/validator";
import { button, byId, type Child, element, fillList, visible } from "../ui/dom.ts";

export type Examples = NonNullable<Listed["entry"]["examples"]>;

export interface ListingActions {
  readonly reveal: (span: Span) => void;
  readonly tryTemplate: (template: string, examples: Examples) => void;
}

/** Names the parameters of an operation's URL that its template cannot hold. */
function noteLeftOut({ unexpressed = [] }: Listed["entry"]): Child {
  const names = unexpressed
    .filter((parameter) => parameter.in !== "header" && parameter.in !== "cookie")
    .map(({ name, reason }) => `${name} (${reason})`);
  return names.length > 0 && element("p", { class: "hint" }, `Without ${names.join(", ")}.`);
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
    element("div", {}, element("code", {}, visible(shown)), noteLeftOut(listed.entry)),
    tried !== undefined &&
      button({ "aria-label": `Try ${tried}` }, "Try", () => tryTemplate(tried, examples)),
    button({ class: "place" }, `line ${listed.line}`, () => reveal(listed)),
  );
}

export function showListing(listed: readonly Listed[], actions: ListingActions): void {
  // The rows of its operations show a path well enough.
  const served = new Set(listed.flatMap(({ entry }) => (entry.method ? entry.text : [])));
  const rows = listed.filter(({ entry }) => entry.kind !== "path" || !served.has(entry.text));
  byId("listing").hidden = rows.length === 0;
  fillList(byId("templates"), rows, (entry) => toRow(entry, actions));
}
