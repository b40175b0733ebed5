export const NAMESPACE = "uri-template";

export interface TeamFunction {
  /** The end of the callee as it is written, or with `from` the name that the module exports. */
  readonly name: string;
  readonly from?: string;
  /** Counted from 0. */
  readonly argument: number;
}

export interface Settings {
  readonly functions: readonly TeamFunction[];
  readonly properties: readonly string[];
  readonly tags: readonly string[];
  /** What is wrong with them. Throwing would show the user a stack trace. */
  readonly fault?: string;
}

const NONE: Settings = { functions: [], properties: [], tags: [] };

function isName(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}

function toFunction(entry: unknown): TeamFunction | undefined {
  const members = (isName(entry) ? { name: entry } : Object(entry)) as Record<string, unknown>;
  const { name, from, argument = 0, ...unknown } = members;
  const isPosition = typeof argument === "number" && Number.isInteger(argument) && argument >= 0;
  if (!isName(name) || !isPosition || Object.keys(unknown).length > 0) return undefined;
  return from === undefined || isName(from) ? { name, from, argument } : undefined;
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
  const entries = Array.isArray(functions) ? functions.map(toFunction) : [undefined];
  if (!entries.every((entry) => entry !== undefined)) {
    return refuse(`"functions" must be a list of names or of { name, from, argument }`);
  }
  return { functions: entries, properties, tags };
}
