// The results of many jobs as one: each file once, and each finding once.
import type { Span } from "@uri-template-lint/validator";
import { type Config, isExcepted } from "../config/config.ts";
import { isIgnored } from "../project/ignore-list.ts";
import type { CheckedFile } from "./types.ts";

type Merged = CheckedFile & { readonly places: string[] };

/** In the order of the text, and without the later of two that have one place and one key. */
function distinct<Item extends Span>(items: Item[], keyOf: (item: Item) => string): Item[] {
  const seen = new Set<string>();
  return items
    .sort((a, b) => a.start - b.start)
    .filter((item, index) => {
      const isFirst = items[index - 1]?.start !== item.start;
      if (isFirst && items[index + 1]?.start !== item.start) return true;
      if (isFirst) seen.clear();
      return seen.size < seen.add(keyOf(item)).size;
    });
}

/** Leaves out what the configuration ignores or excepts. */
export function mergeFiles(checked: Iterable<CheckedFile>, config: Config): CheckedFile[] {
  const merged = new Map<string, Merged>();
  for (const { path, realPath, templates, places = [], reports, listed } of checked) {
    if (isIgnored(config.ignored, path)) continue;
    const file = merged.get(realPath) ?? {
      path,
      realPath,
      templates,
      places: [],
      reports: [],
      listed: [],
    };
    const kept = reports.filter((report) => !isExcepted(config, report));
    // Files stand in the order of their first findings.
    if (file.reports.length === 0 && kept.length > 0) merged.delete(realPath);
    merged.set(realPath, file);
    if (templates !== undefined) file.templates = Math.max(templates, file.templates ?? 0);
    for (const place of places) file.places.push(place);
    for (const item of listed) file.listed.push(item);
    for (const report of kept)
      file.reports.push(path === file.path ? report : { ...report, path: file.path });
  }
  return Array.from(merged.values(), ({ path, realPath, templates, places, reports, listed }) => ({
    path,
    realPath,
    templates: templates === undefined ? undefined : Math.max(templates, new Set(places).size),
    reports: distinct(reports, ({ rule, message }) => `${rule} ${message}`),
    listed: distinct(listed, ({ entry }) =>
      JSON.stringify([entry.pointer, entry.kind, entry.text, entry.template]),
    ),
  }));
}
