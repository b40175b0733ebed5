// The fast path for a query: one pass over its parameters, in whatever order they come.
import { isIn, LITERAL, UNRESERVED } from "../grammar/characters.ts";
import type { Expression, Part } from "../types/syntax.ts";
import type { MatchedValue } from "../types/values.ts";
import { decodeStrictly } from "./normalise.ts";
import { readList } from "./plain-path.ts";
import { splitPair, toMatchedValue } from "./readings.ts";

interface Parameter {
  /** Decoded. */
  readonly key: string;
  /** `written` is `key={name}`, and `fixed` is `key=text`. */
  readonly form: "optional" | "exploded" | "written" | "fixed";
  /** The variable's name, or the fixed text. */
  readonly name: string;
}

export interface PlainQuery {
  readonly parameters: readonly Parameter[];
  readonly places: ReadonlyMap<string, number>;
  /** How many parameters a `{?…}` lists. One of them has to write the "?". */
  readonly openers: number;
}

const HASH = 0x23;
const PERCENT = 0x25;
const AMPERSAND = 0x26;
const COMMA = 0x2c;
const EQUALS = 0x3d;

function listed({ variables }: Expression): (Parameter | undefined)[] {
  return variables.map(({ name, prefix, explode }) => {
    const key = prefix === undefined ? decodeStrictly(name) : undefined;
    return key === undefined ? undefined : { key, form: explode ? "exploded" : "optional", name };
  });
}

/** `parts` begins with the "?", in a literal or as an operator. */
export function toPlainQuery(parts: readonly Part[]): PlainQuery | undefined {
  const found: (Parameter | undefined)[] = [];
  for (const [index, part] of parts.entries()) {
    const mark = index === 0 ? "?" : "&";
    if (part.type === "literal") {
      if (!part.text.startsWith(mark)) return undefined;
      for (const item of part.text.slice(1).split("&")) {
        const [key, name = ""] = splitPair(item);
        found.push(/^[\w.~-]+=[\w.~,-]*$/.test(item) ? { key, form: "fixed", name } : undefined);
      }
    } else if (part.operator === mark) {
      for (const parameter of listed(part)) found.push(parameter);
    } else {
      const open = found.pop();
      const [variable, more] = listed(part);
      const isValue = part.operator === "" && !more && variable?.form === "optional";
      if (!isValue || open?.form !== "fixed" || open.name !== "") return undefined;
      found.push({ key: open.key, form: "written", name: variable.name });
    }
  }
  const parameters = found.filter((parameter) => parameter !== undefined);
  const places = new Map(parameters.map(({ key }, place) => [key, place]));
  const openers = parts[0]?.type === "expression" ? parts[0].variables.length : 0;
  return places.size === found.length ? { parameters, places, openers } : undefined;
}

type Read = (MatchedValue | undefined)[];

/** Takes in one parameter of the template. `isBare` says that the text has nothing to encode. */
function take(
  parameter: Parameter,
  place: number,
  text: string,
  isBare: boolean,
  read: Read,
): boolean {
  const earlier = read[place];
  const { form } = parameter;
  if (form === "exploded") {
    const item = decodeStrictly(text);
    if (item === undefined) return false;
    if (earlier) (earlier as string[]).push(item);
    else read[place] = [item];
    return true;
  }
  if (earlier !== undefined) return false;
  if (form === "fixed" && text !== parameter.name) return false;
  if (form === "written" && (text === "" || !isBare)) return false;
  read[place] = text.includes(",") ? readList(text, ",") : decodeStrictly(text);
  return read[place] !== undefined;
}

/** The values by the place of their parameter, and in `unknown` the other parameters. */
function readParameters(
  { parameters, places }: PlainQuery,
  uri: string,
  mark: number,
  unknown: [string, string][],
): Read | undefined {
  const read: Read = new Array<undefined>(parameters.length);
  for (let end = mark; end < uri.length;) {
    const start = end + 1;
    let equals = -1;
    let isBare = true;
    for (end = start; end < uri.length; end++) {
      const code = uri.charCodeAt(end);
      if (isIn(code, UNRESERVED) || code === PERCENT || code === COMMA) continue;
      if (code === AMPERSAND) break;
      if (code === HASH || !isIn(code, LITERAL)) return undefined;
      if (code === EQUALS && equals < 0) equals = end;
      else isBare = false;
    }
    const written = uri.slice(start, equals);
    const key = equals < 0 ? undefined : decodeStrictly(written);
    if (key === undefined) return undefined;
    const text = uri.slice(equals + 1, end);
    const place = places.get(key);
    if (place !== undefined) {
      if (!take(parameters[place] as Parameter, place, text, isBare, read)) return undefined;
    } else {
      const value = decodeStrictly(text);
      if (value === undefined) return undefined;
      unknown.push([key, value]);
    }
  }
  return read;
}

/** Reads the query that begins at `mark`, which is the URI's length when it has none. */
export function matchQuery(
  query: PlainQuery,
  uri: string,
  mark: number,
  values: Record<string, MatchedValue>,
  { takesMap, dropsUnknown }: { takesMap: boolean; dropsUnknown: boolean },
): boolean {
  const { parameters, openers } = query;
  const unknown: [string, string][] = [];
  const read = readParameters(query, uri, mark, unknown);
  if (!read) return false;
  if (unknown.length > 0) {
    // An exploded variable that is not a list under its own name takes the others as a map.
    const free = parameters.findIndex(({ form }, place) => form === "exploded" && !read[place]);
    const map = new Map(unknown);
    if (free < 0 ? !dropsUnknown : !takesMap || map.size < unknown.length) return false;
    if (free >= 0) read[free] = toMatchedValue(map);
  }
  let isOpen = openers === 0;
  for (let place = 0; place < parameters.length; place++) {
    const { form, name } = parameters[place] as Parameter;
    const value = read[place];
    if (value === undefined) {
      if (form === "fixed" || form === "written") return false;
      continue;
    }
    isOpen ||= place < openers;
    if (!isOpen) return false;
    if (form !== "fixed") values[name] = value;
  }
  return true;
}
