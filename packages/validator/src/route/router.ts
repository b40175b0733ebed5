import type { Template } from "../template/template.ts";
import type { MatchOfList, Router, RouterOptions } from "../types/routes.ts";
import { compile } from "./compile.ts";
import { Descent } from "./descent.ts";
import { pack } from "./packed.ts";
import { Sections } from "./read.ts";
import { type Found, searchAll } from "./search.ts";
import { toSettings } from "./settings.ts";
import { buildTree } from "./tree.ts";

function toText(uri: string | URL): string {
  if (typeof uri === "string") return uri;
  if (typeof uri?.href === "string") return uri.href;
  throw new TypeError("The URI to match must be a string or a URL.");
}

/**
 * Finds the template that a request is for. Throws a `UriTemplateError` for a template that is
 * not valid, or whose variables cannot be told apart.
 */
export function createRouter<
  const List extends Iterable<string | Template>,
  const Maps extends string = never,
  Spans extends boolean = false,
>(templates: List, options?: RouterOptions<Maps, Spans>): Router<MatchOfList<List, Maps, Spans>>;
export function createRouter(
  templates: Iterable<string | Template>,
  options?: RouterOptions,
): Router<unknown> {
  if (typeof templates !== "object" || typeof templates?.[Symbol.iterator] !== "function") {
    throw new TypeError("A router takes a list of templates.");
  }
  const settings = toSettings(options);
  const sections = new Sections(settings);
  const root = buildTree(Array.from(templates, (given, index) => compile(given, index, settings)));
  const packed = pack(root, settings.rejectsUnknown);
  return {
    match: (uri): Found | null => {
      const text = toText(uri);
      const found = new Descent(packed, sections, text).from(0, 0, 0);
      return found === undefined ? (searchAll(root, sections, text)[0] ?? null) : found;
    },
    matchAll: (uri) => searchAll(root, sections, toText(uri)),
  };
}
