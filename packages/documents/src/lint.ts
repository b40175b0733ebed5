import { isSilenced } from "./core/ignore-marker.ts";
import { locate } from "./core/node.ts";
import { Reported } from "./core/reported.ts";
import type { Problem, Rule, RuleContext, Severity } from "./core/rule.ts";
import type { Place } from "./core/site.ts";
import type { Aids } from "./core/source.ts";
import type { Emit } from "./core/walk.ts";
import { type RuleId, RULES } from "./rules.ts";
import type { Finding, LintOptions, LintResult } from "./types.ts";
import { visitDocument } from "./visit.ts";

type Draft = { -readonly [Name in keyof Finding]: Finding[Name] };

function toFinding(
  rule: Rule<RuleId>,
  severity: Severity,
  place: Place,
  problem: Problem,
  reported: Reported,
): Finding {
  const { message, help, code, suggestion, start, end } = problem;
  const { file, path, pointer } = locate(place.node);
  const { target } = place;
  const finding: Draft = {
    rule: rule.id,
    severity,
    message: reported.share(message),
    file,
    path,
    pointer,
    target,
  };
  if (help !== undefined) finding.help = reported.share(help);
  if (start !== undefined && end !== undefined) finding.span = { start, end };
  if (code !== undefined) finding.code = code;
  if (suggestion) finding.suggestion = suggestion;
  return finding;
}

type Listener = (site: never) => void;

/** The checks of the rules that are on, by the type of site that they listen for. */
function listen(options: LintOptions, findings: Finding[]): Map<unknown, Listener[]> {
  const listeners = new Map<unknown, Listener[]>();
  const reported = new Reported();
  for (const rule of RULES) {
    const severity = options.rules?.[rule.id] ?? rule.defaultSeverity;
    if (severity === "off") continue;
    const report: RuleContext["report"] = (place, problem) => {
      if (!problem || isSilenced(place.node, rule.id)) return;
      if (reported.add(rule.id, place, problem)) {
        findings.push(toFinding(rule, severity, place, problem, reported));
      }
    };
    const context = { level: options.level ?? 3, report };
    for (const { type, run } of rule.checks) {
      listeners.set(type, [...(listeners.get(type) ?? []), (site) => run(site, context)]);
    }
  }
  return listeners;
}

/** `lintDocument` for a host with aids, which also hears of every site. */
export function lintWithAids(
  value: unknown,
  options: LintOptions,
  aids?: Aids,
  onSite?: Emit,
): LintResult {
  const findings: Finding[] = [];
  const templates = new Map<string, number>();
  let listeners: Map<unknown, Listener[]> | undefined;
  const emit: Emit = (type, site) => {
    const file = type.listing(site)?.text.node.document.file;
    if (file !== undefined) templates.set(file, (templates.get(file) ?? 0) + 1);
    listeners ??= listen(options, findings);
    for (const listener of listeners.get(type) ?? []) listener(site as never);
    onSite?.(type, site);
  };
  const { kind, unresolved } = visitDocument(value, options, emit, aids);
  return { kind, findings, unresolved, templates };
}

/** Runs the rules on a parsed document and on what it refers to. It does no I/O of its own. */
export function lintDocument(value: unknown, options: LintOptions = {}): LintResult {
  return lintWithAids(value, options);
}
