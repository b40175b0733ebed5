// From the parsed configuration to a `Config`. schema.ts describes the same shape.
import { isMembers, type Key, type Members } from "@uri-template-lint/documents/internal";
import type { Level } from "@uri-template-lint/validator";
import { globMatcher } from "../project/globs.ts";
import { ignoreList } from "../project/ignore-list.ts";
import { Refusal } from "../refusal.ts";
import type { Config, Exception } from "./config.ts";
import { oneOf, type Severities, toRule, toSetting } from "./rules.ts";

export class ConfigFault extends Error {
  readonly path: readonly Key[];

  constructor(message: string, path: readonly Key[]) {
    super(message);
    this.path = path;
  }
}

function at<Value>(path: readonly Key[], read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof Refusal ? new ConfigFault(error.message, path) : error;
  }
}

function wrongType(path: readonly Key[], expected: string): never {
  const subject = path.length > 0 ? `"${path.join(".")}"` : "The configuration";
  throw new ConfigFault(`${subject} must be ${expected}.`, path);
}

/** A YAML key with nothing after it is null, and counts as left out. */
function readMap(value: unknown, path: readonly Key[], keys?: readonly string[]): Members {
  const members = value ?? {};
  if (!isMembers(members)) return wrongType(path, "a map");
  for (const key of keys ? Object.keys(members) : []) {
    at([...path, key], () => oneOf(key, keys ?? [], "key"));
  }
  return members;
}

function readList(value: unknown, path: readonly Key[]): unknown[] {
  const list = value ?? [];
  return Array.isArray(list) ? list : wrongType(path, "a list");
}

function readText(value: unknown, path: readonly Key[]): string {
  return typeof value === "string" && value !== "" ? value : wrongType(path, "a non-empty string");
}

function readRules(value: unknown): Pick<Config, "severities" | "level"> {
  const severities: Severities = {};
  let level: unknown;
  for (const [id, entry] of Object.entries(readMap(value, ["rules"]))) {
    const path = ["rules", id];
    const rule = at(path, () => toRule(id));
    const [severity, options, ...rest] = Array.isArray(entry) ? (entry as unknown[]) : [entry];
    severities[rule] = at(path, () => toSetting(severity));
    if (options === undefined) continue;
    if (rule !== "template-level") wrongType(path, "a severity, as this rule has no options");
    if (rest.length > 0) wrongType(path, "a severity and one map of options");
    level = readMap(options, [...path, 1], ["level"]).level;
    if (level !== undefined && ![1, 2, 3, 4].includes(level as number)) {
      wrongType([...path, 1, "level"], "1, 2, 3 or 4");
    }
  }
  return { severities, level: level as Level | undefined };
}

/** As in `ignore`, a folder stands for all that is in it, and a leading slash changes nothing. */
function fileMatcher(written: string): (name: string) => boolean {
  const pattern = written.replace(/^\.?\//, "");
  const matches = globMatcher(pattern || "**");
  const folder = pattern.replace(/\/?$/, "/");
  return (name) => name.startsWith(folder) || matches(name);
}

function readException(value: unknown, index: number): Exception {
  const path = ["exceptions", index];
  const members = readMap(value, path, ["file", "rule", "pointer", "reason"]);
  const [file, rule, pointer] = ["file", "rule", "pointer", "reason"].map((key) =>
    members[key] === undefined ? undefined : readText(members[key], [...path, key]),
  );
  if ((file ?? rule ?? pointer) === undefined) wrongType(path, "given a file, a rule or a pointer");
  if (pointer?.startsWith("/") === false) {
    wrongType([...path, "pointer"], `a JSON Pointer, such as "/paths/~1users"`);
  }
  return {
    coversFile: file === undefined ? undefined : fileMatcher(file),
    rule: rule === undefined ? undefined : at([...path, "rule"], () => toRule(rule)),
    pointer,
  };
}

export function readConfig(value: unknown, folder: string): Config {
  const members = readMap(value, [], ["$schema", "rules", "ignore", "exceptions"]);
  const patterns = readList(members.ignore, ["ignore"]).map((pattern, index) =>
    readText(pattern, ["ignore", index]).replace(/^\.\//, "/"),
  );
  return {
    folder,
    ...readRules(members.rules),
    ignored: patterns.length > 0 ? [ignoreList(folder, patterns.join("\n"))] : [],
    exceptions: readList(members.exceptions, ["exceptions"]).map(readException),
  };
}
