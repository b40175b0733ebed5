// The fast path for what comes before the query: fixed text, whole segments and lists.
import { codeAt, isIn, LITERAL, UNRESERVED } from "../grammar/characters.ts";
import type { Expression, Part, VariableSpec } from "../types/syntax.ts";
import type { MatchedValue } from "../types/values.ts";
import { decodeReserved, decodeStrictly, isEncodable, normalise } from "./normalise.ts";

/**
 * How a variable's text is read: `joined` is a string, or with commas a list; `commas` and `dots`
 * are always lists; `repeated` has its lead before each item; `rest` is `{+x}`.
 */
type Form = "string" | "joined" | "commas" | "dots" | "repeated" | "rest";

export interface PathStep {
  /** Fixed text before the variable. */
  readonly text: string;
  readonly name: string | undefined;
  readonly form: Form;
  readonly isOptional: boolean;
  /** The fixed text after the variable, where a value could begin like it, as in `{a}.{b}`. */
  readonly stop: string | undefined;
  /** How much fixed text follows a variable that would else take the rest of the path. */
  readonly reserve: number | undefined;
}

const PERCENT = 0x25;
const COMMA = 0x2c;
const EQUALS = 0x3d;

function toStep(text: string, given?: Partial<PathStep>): PathStep {
  const { name, form = "string", isOptional = false, stop, reserve } = given ?? {};
  return { text, name, form, isOptional, stop, reserve };
}

/** The steps of one expression. `tail` is all that follows it in the path, if that is fixed. */
function toSteps(
  { operator, variables }: Expression,
  next: string,
  tail: string | undefined,
  earlier: readonly PathStep[],
): PathStep[] | undefined {
  const last = variables.at(-1) as VariableSpec;
  const isSole = variables.length === 1;
  const isWhole = ({ prefix, explode }: VariableSpec): boolean => prefix === undefined && !explode;
  if (last.prefix !== undefined || !variables.slice(0, -1).every(isWhole)) return undefined;
  const isAfterChoice = earlier.some(({ isOptional }) => isOptional);
  const isAfterStop = earlier.some(({ stop }) => stop !== undefined);
  const stop = isIn(codeAt(next, 0), UNRESERVED) ? next : undefined;
  const { name, explode } = last;
  switch (operator) {
    case "": {
      if (explode && !isSole) return undefined;
      const form = explode ? "commas" : isSole && !next.startsWith(",") ? "joined" : "string";
      return variables.map((variable, index) =>
        toStep(index > 0 ? "," : "", {
          name: variable.name,
          form,
          stop: variable === last ? stop : undefined,
        }),
      );
    }
    case "+":
      if (!isSole || explode || tail === undefined || isAfterChoice) return undefined;
      return [toStep("", { name, form: "rest", reserve: tail.length })];
    case ".":
      if (!isSole || tail !== "" || isAfterStop || earlier.at(-1)?.name) return undefined;
      return [toStep(".", { name, form: explode ? "dots" : "joined", isOptional: true })];
    case "/":
    case ";":
      if (explode && tail === undefined) return undefined;
      return variables.map((variable) =>
        toStep(operator === "/" ? "/" : `;${variable.name}=`, {
          name: variable.name,
          form: variable.explode ? "repeated" : "joined",
          isOptional: true,
          reserve: variable.explode ? tail?.length : undefined,
        }),
      );
    default:
      return undefined;
  }
}

/** Where a comma parts two variables, one within a value could be that comma too. */
function withoutCommas(steps: readonly PathStep[]): PathStep[] | undefined {
  if (steps.some(({ form }) => form === "commas" || form === "rest")) return undefined;
  return steps.map((step) => (step.form === "joined" ? { ...step, form: "string" } : step));
}

export function toPathSteps(parts: readonly Part[]): PathStep[] | undefined {
  const steps: PathStep[] = [];
  for (const [index, part] of parts.entries()) {
    if (part.type === "literal") {
      steps.push(toStep(part.text));
      continue;
    }
    const following = parts[index + 1];
    const next = following?.type === "literal" ? following.text : "";
    const isLast = index === parts.length - (next === "" ? 1 : 2);
    for (const step of toSteps(part, next, isLast ? next : undefined, steps) ?? [undefined]) {
      if (!step) return undefined;
      const before = steps.at(-1);
      const joins = before && before.name === undefined && !step.isOptional;
      if (joins) steps[steps.length - 1] = toStep(before.text + step.text, step);
      else steps.push(step);
    }
  }
  return steps.some(({ name, form }) => name && form === "string") ? withoutCommas(steps) : steps;
}

/** The items between the separators, decoded. Undefined for a broken escape. */
export function readList(text: string, separator: string): string[] | undefined {
  const list: string[] = [];
  for (let start = 0; start <= text.length;) {
    const found = text.indexOf(separator, start);
    const end = found < 0 ? text.length : found;
    const item = decodeStrictly(text.slice(start, end));
    if (item === undefined) return undefined;
    list.push(item);
    start = end + separator.length;
  }
  return list;
}

function endOfItem(uri: string, start: number, limit: number): number {
  let end = start;
  for (; end < limit; end++) {
    const code = uri.charCodeAt(end);
    if (code !== PERCENT && !isIn(code, UNRESERVED)) break;
  }
  return end;
}

/** The end of the longest text that the step's variable may have. */
function endOfValue({ form, text }: PathStep, uri: string, start: number, limit: number): number {
  if (form === "rest") {
    let end = start;
    while (end < limit && (uri[end] === "%" || isIn(uri.charCodeAt(end), LITERAL))) end++;
    return end;
  }
  let end = endOfItem(uri, start, limit);
  if (form === "joined" || form === "commas") {
    while (end < limit && uri.charCodeAt(end) === COMMA) end = endOfItem(uri, end + 1, limit);
  } else if (form === "repeated") {
    while (end + text.length <= limit && uri.startsWith(text, end)) {
      const itemStart = end + text.length;
      end = endOfItem(uri, itemStart, limit);
      // `;x=` is no item of `{;x*}`, which writes an empty one as `;x`.
      if (end === itemStart) return start;
    }
  }
  // Before a "=", the search may find a map.
  return form !== "joined" && form !== "string" && codeAt(uri, end) === EQUALS ? start : end;
}

function readValue({ form, text }: PathStep, written: string): MatchedValue | undefined {
  switch (form) {
    case "rest":
      if (/[#&]/.test(written)) return undefined;
      if (!written.includes("%")) return written;
      return isEncodable(written) ? decodeReserved(normalise(written)) : undefined;
    case "repeated":
      return readList(written, text);
    case "dots":
      return /%2E/i.test(written) ? undefined : readList(written, ".");
    case "commas":
      return readList(written, ",");
    default:
      return written.includes(",") ? readList(written, ",") : decodeStrictly(written);
  }
}

/** Whether the steps take exactly the text before `end`. Fills `values` on the way. */
export function matchPath(
  steps: readonly PathStep[],
  uri: string,
  end: number,
  values: Record<string, MatchedValue>,
): boolean {
  let offset = 0;
  for (const step of steps) {
    const { text, name, stop, reserve } = step;
    const limit = reserve === undefined ? end : end - reserve;
    const start = offset + text.length;
    if (start > limit || uri.slice(offset, start) !== text) {
      if (step.isOptional) continue;
      return false;
    }
    offset = start;
    if (name === undefined) continue;

    offset = endOfValue(step, uri, start, limit);
    if (stop !== undefined) {
      // The search takes "%2E" for a dot, and so might stop elsewhere.
      if (/%(?:2[DE]|[3-7])/i.test(uri)) return false;
      offset = uri.lastIndexOf(stop, offset);
    }
    const value = offset > start ? readValue(step, uri.slice(start, offset)) : undefined;
    if (value === undefined) return false;
    values[name] = value;
  }
  return offset === end;
}
