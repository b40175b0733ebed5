import type { TemplateState } from "../link/fragment.ts";

function example(template: string, values: Record<string, string>, url: string): TemplateState {
  return { template, values: new Map(Object.entries(values)), url };
}

export const FIRST_EXAMPLE = example(
  "https://{region}.example.org/shelves/{shelf}/books{?q,tag*}",
  { region: "eu", shelf: "new arrivals", q: "sea & sky", tag: '["maps", "tides"]' },
  "https://us.example.org/shelves/poetry/books?tag=odes&tag=haiku",
);

export const EXAMPLES: Readonly<Record<string, TemplateState>> = {
  Search: FIRST_EXAMPLE,
  Files: example(
    "{+base}/files{/folders*}/{name}{.type}{#line}",
    { base: "https://example.org/v2", folders: '["src", "ui"]', name: "tabs", type: "ts" },
    "",
  ),
  Map: example(
    "/tiles{;zoom}/{hash:4}{?filter*}",
    { zoom: "12", hash: "9f86d081", filter: '{"layer": "roads", "lang": "cy"}' },
    "/tiles;zoom=3/2c26?layer=rivers&year=1900",
  ),
  Errors: example(
    // eslint-disable-next-line uri-template/valid-template -- the faults are the example
    "/users/{id/orders/{order?}{?page, size}",
    { id: "7", order: "1042", page: "2", size: "50" },
    "/users/12/orders/88?size=10",
  ),
  Warnings: example("/users/:id/posts?lang=en{?page}", { id: "7", page: "2" }, ""),
};
