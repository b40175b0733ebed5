import { type Finding, lintDocument, type RuleId, rules } from "@uri-template-lint/documents";
import type { Key } from "@uri-template-lint/documents/internal";
import { createLoader, createPathMapper, type Inventory } from "./inventory.ts";
import { toMessage } from "./message.ts";

export interface CheckOptions {
  level?: 1 | 2 | 3 | 4;
}

export interface Result {
  message: string;
  path: Key[];
}

interface Run {
  readonly pathOf: (finding: Finding) => Key[];
  readonly findings: Map<CheckOptions["level"], readonly Finding[]>;
}

/** A rule cannot see which others are on, and running them all costs less than a second walk. */
const ALL_ON = Object.fromEntries(rules.map(({ id }) => [id, "warn" as const]));

/** Spectral calls each rule by itself, but they share one walk for each level. */
const runs = new WeakMap<Inventory, Run>();

export function check(id: RuleId, { level }: CheckOptions, inventory: Inventory): Result[] {
  const run: Run = runs.get(inventory) ?? {
    pathOf: createPathMapper(inventory),
    findings: new Map(),
  };
  runs.set(inventory, run);

  const { data, source } = inventory.document;
  const findings =
    run.findings.get(level) ??
    lintDocument(data, {
      file: source ?? "",
      load: createLoader(inventory),
      rules: ALL_ON,
      level,
    }).findings;
  run.findings.set(level, findings);

  return findings
    .filter(({ rule }) => rule === id)
    .map((finding) => ({ message: toMessage(finding), path: run.pathOf(finding) }));
}
