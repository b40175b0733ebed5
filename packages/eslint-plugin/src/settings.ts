import type { Dialect } from "./dialects/dialect.ts";
import { DIALECTS } from "./dialects/index.ts";

export const NAMESPACE = "uri-template";

export interface TeamFunction {
  /** The end of the callee as it is written, or with `from` the name that the module exports. */
  readonly name: string;
  readonly from?: string;
  /** Counted from 0. */
  readonly argument: number;
  /** The argument that holds the values, if the function expands the template itself. */
  readonly values?: number;
  readonly dialect: Dialect;
}

export interface Settings {
  readonly functions: readonly TeamFunction[];
  readonly properties: readonly string[];
  readonly tags: readonly string[];
  /** What is wrong with them. Throwing would show the user a stack trace. */
  readonly fault?: string;
}

const NONE: Settings = { functions: [], properties: [], tags: [] };
const FUNCTIONS_FAULT = `"functions" must be a list of names or of { name, from, argument, values, dialect }`;

function isName(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}

function isPosition(value: unknown): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= 0;
}

/** A string says what is wrong with the entry. */
function toFunction(entry: unknown): TeamFunction | string {
  const members = (isName(entry) ? { name: entry } : Object(entry)) as Record<string, unknown>;
  const { name, from, argument = 0, values, dialect: given = "rfc6570", ...unknown } = members;
  if (!isName(name) || !isPosition(argument) || Object.keys(unknown).length > 0) {
    return FUNCTIONS_FAULT;
  }
  if (from !== undefined && !isName(from)) return FUNCTIONS_FAULT;
  if (values !== undefined && (!isPosition(values) || values === argument)) {
    return `the "values" of "${name}" must be the position of another argument`;
  }
  const dialect = isName(given) ? DIALECTS.get(given) : undefined;
  if (dialect) return { name, from, argument, values, dialect };
  const known = [...DIALECTS.keys()].map((key) => `"${key}"`).join(", ");
  return `the "dialect" of "${name}" must be one of ${known}`;
}

function refuse(what: string): Settings {
  return { ...NONE, fault: `In settings["${NAMESPACE}"], ${what}.` };
}

export function readSettings(given: unknown): Settings {
  if (given === undefined) return NONE;
  const members = Object(given) as Record<string, unknown>;
  const { functions = [], properties = [], tags = [], ...unknown } = members;
  const [stray] = Object.keys(unknown);
  if (stray) return refuse(`"${stray}" is not one of "functions", "properties" and "tags"`);
  if (!Array.isArray(properties) || !properties.every(isName)) {
    return refuse(`"properties" must be a list of names`);
  }
  if (!Array.isArray(tags) || !tags.every(isName)) return refuse(`"tags" must be a list of names`);
  const entries = Array.isArray(functions) ? functions.map(toFunction) : [FUNCTIONS_FAULT];
  const fault = entries.find((entry) => typeof entry === "string");
  if (fault) return refuse(fault);
  return { functions: entries.filter((entry) => typeof entry !== "string"), properties, tags };
}
