import { detectKind, KIND_NAMES, KINDS } from "./kinds.ts";
import { locate, rootOf, Visited } from "./node.ts";
import { References } from "./references.ts";
import type { Problem, Rule, RuleContext } from "./rule.ts";
import { RULES } from "./rules/index.ts";
import type { Place, Sites } from "./sites.ts";
import type { Finding, LintOptions, LintResult, Severity } from "./types.ts";
import { type Emit, Walk } from "./walk/walk.ts";

function toFinding(rule: Rule, severity: Severity, place: Place, problem: Problem): Finding {
  const { message, help, code, suggestion, start, end } = problem;
  return {
    rule: rule.id,
    severity,
    message,
    ...(help !== undefined && { help }),
    ...locate(place.node),
    target: place.target,
    ...(start !== undefined && end !== undefined && { span: { start, end } }),
    ...(code !== undefined && { code }),
    ...(suggestion && { suggestion }),
  };
}

/** The place of a site that counts as one template checked. */
const COUNTED: { [Type in keyof Sites]?: (site: Sites[Type]) => Place } = {
  template: (site) => site,
  path: (site) => site,
  malformedPath: (site) => site,
  server: (site) => site.url,
  callbackKey: (site) => site,
};

/** Runs the rules on a parsed document and on what it refers to. It does no I/O of its own. */
export function lintDocument(value: unknown, options: LintOptions = {}): LintResult {
  const kind = options.kind ?? detectKind(value);
  const findings: Finding[] = [];
  const templates = new Map<string, number>();
  if (kind === undefined) return { kind, findings, unresolved: [], templates };
  if (!KIND_NAMES.includes(kind)) {
    throw new RangeError(`Unknown kind "${kind}": use one of ${KIND_NAMES.join(", ")}.`);
  }

  const reported = new Visited<unknown, string>();
  const active = RULES.flatMap((rule) => {
    const severity = options.rules?.[rule.id] ?? rule.defaultSeverity;
    if (severity === "off") return [];
    const report: RuleContext["report"] = (place, problem) => {
      if (!problem) return;
      const { node, target } = place;
      const identity = JSON.stringify([rule.id, node.key, target, problem.start, problem.message]);
      if (reported.add(node.parent?.value ?? node.document, identity)) {
        findings.push(toFinding(rule, severity, place, problem));
      }
    };
    return [{ checks: rule.checks, context: { level: options.level ?? 3, report } }];
  });
  const emit: Emit = (type, site) => {
    const file = COUNTED[type]?.(site).node.document.file;
    if (file !== undefined) templates.set(file, (templates.get(file) ?? 0) + 1);
    for (const { checks, context } of active) checks[type]?.(site, context);
  };

  const document = { file: options.file ?? "", value };
  const references = new References(document, options.load);
  new Walk(references, emit).run(rootOf(document), KINDS[kind].rootType);
  return { kind, findings, unresolved: references.unresolved, templates };
}
