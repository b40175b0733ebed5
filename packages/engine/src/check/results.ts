// The results of many jobs as one: each file once, and each finding once.
import { type Config, isExcepted } from "../config/config.ts";
import { isIgnored } from "../project/ignore-list.ts";
import type { CheckedFile, Listed, Report } from "./types.ts";

interface Merged {
  readonly path: string;
  templates: number | undefined;
  readonly places: Set<string>;
  readonly reports: Map<string, Report>;
  readonly listed: Map<string, Listed>;
}

function byPlace(a: Report | Listed, b: Report | Listed): number {
  return a.start - b.start;
}

/** Leaves out what the configuration ignores or excepts. */
export function mergeFiles(checked: Iterable<CheckedFile>, config: Config): CheckedFile[] {
  const merged = new Map<string, Merged>();
  for (const { path, realPath, templates, places = [], reports, listed } of checked) {
    if (isIgnored(config.ignored, path)) continue;
    const file = merged.get(realPath) ?? {
      path,
      templates,
      places: new Set<string>(),
      reports: new Map<string, Report>(),
      listed: new Map<string, Listed>(),
    };
    // Files stand in the order of their first findings.
    if (file.reports.size === 0 && reports.length > 0) merged.delete(realPath);
    merged.set(realPath, file);
    for (const place of places) file.places.add(place);
    if (templates !== undefined)
      file.templates = Math.max(templates, file.templates ?? 0, file.places.size);
    for (const item of listed) {
      const { pointer, kind, text, template } = item.entry;
      file.listed.set(JSON.stringify([item.start, pointer, kind, text, template]), item);
    }
    for (const report of reports) {
      const key = `${report.start} ${report.rule} ${report.message}`;
      if (file.reports.has(key) || isExcepted(config, report)) continue;
      file.reports.set(key, path === file.path ? report : { ...report, path: file.path });
    }
  }
  return Array.from(merged, ([realPath, { path, templates, reports, listed }]) => ({
    path,
    realPath,
    templates,
    reports: [...reports.values()].sort(byPlace),
    listed: [...listed.values()].sort(byPlace),
  }));
}
