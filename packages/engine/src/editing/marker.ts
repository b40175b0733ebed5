// The edits that write a rule into the `x-lint-ignore` of an object around a finding.
import { IGNORE_MARKER, isMembers, type Key, member } from "@uri-template-lint/documents/internal";
import type { Report } from "../check/types.ts";
import type { Edit } from "../files/encoding.ts";
import type { Source } from "../files/source.ts";
import type { Member, Syntax, Token } from "../syntax/types.ts";
import { insertion, startOfLine, textAt } from "./edited.ts";
import { markerPlaces } from "./marker-places.ts";

const BLANKS = /[ \t\r\n]*/y;

export interface MarkerEdit {
  /** The way to the object that gains the marker. */
  readonly path: readonly Key[];
  readonly edit: Edit;
}

interface Holder {
  readonly path: readonly Key[];
  readonly value: unknown;
  readonly key?: Token;
  readonly syntax: Syntax;
}

class MarkerWriter {
  readonly #text: string;
  readonly #rule: string;
  readonly #isJson: boolean;

  constructor(text: string, rule: string) {
    this.#text = text;
    this.#rule = rule;
    this.#isJson = /^\s*(?:[[{]|\/[/*])/.test(text);
  }

  write({ value, key, syntax }: Holder): Edit | undefined {
    if (value === null) return key && this.#fill(key, syntax.token());
    if (!isMembers(value)) return undefined;
    const object = syntax.token();
    const marker = syntax.member(IGNORE_MARKER);
    const rules = [member(value, IGNORE_MARKER)].flat().filter((rule) => typeof rule === "string");
    rules.push(this.#rule);
    // One that a merge key brings in belongs to another object, so this one gets its own.
    const isOwn = marker?.key && marker.key.start >= object.start && marker.key.end <= object.end;
    return isOwn
      ? this.#extend(marker, member(value, IGNORE_MARKER), rules)
      : this.#add(object, rules, Object.keys(value).length === 0);
  }

  #word(word: string): string {
    return this.#isJson || !/^[a-z][\w-]*$/i.test(word) ? JSON.stringify(word) : word;
  }

  #value(rules: readonly string[]): string {
    const list = rules.map((rule) => this.#word(rule)).join(", ");
    return rules.length > 1 ? `[${list}]` : list;
  }

  #member(rules: readonly string[]): string {
    return `${this.#word(IGNORE_MARKER)}: ${this.#value(rules)}`;
  }

  /** A line that goes before the one at `start`, in its column. */
  #lineBefore(start: number, line: string): Edit {
    const lineBreak = /\r\n?|\n/.exec(this.#text)?.[0] ?? "\n";
    const column = start - startOfLine(this.#text, start);
    return insertion(start, line + lineBreak + " ".repeat(column));
  }

  /** A first item within brackets, laid out as the one that is first now. */
  #itemAfter(bracket: number, item: string, isEmpty: boolean): Edit {
    const blanks = textAt(BLANKS, this.#text, bracket + 1);
    const next = bracket + 1 + blanks.length;
    if (!isEmpty) return insertion(next, `${item},${blanks || " "}`);
    const margin = this.#text[bracket] === "{" ? " " : "";
    return { start: bracket + 1, end: next, text: margin + item + margin };
  }

  #add({ start }: Token, rules: readonly string[], isEmpty: boolean): Edit {
    const entry = this.#member(rules);
    return this.#text[start] === "{"
      ? this.#itemAfter(start, entry, isEmpty)
      : this.#lineBefore(start, entry);
  }

  /** Where the value of a key is written, blanks before it included, if it is empty or an alias. */
  #slotAfter({ end }: Token): Omit<Edit, "text"> {
    const start = end + textAt(/[ \t]*:/y, this.#text, end).length;
    return { start, end: start + textAt(/\s*\*[^\s,[\]{}]+/y, this.#text, start).length };
  }

  #replace(key: Token, value: Token, text: string): Edit {
    if (value.style === "block")
      return { ...this.#slotAfter(key), end: value.end, text: ` ${text}` };
    const isWrittenHere = value.start >= key.end && value.end > value.start;
    return isWrittenHere
      ? { start: value.start, end: value.end, text }
      : { ...this.#slotAfter(key), text: ` ${text}` };
  }

  /** A key with no value gets an object. */
  #fill(key: Token, value: Token): Edit {
    return this.#replace(key, value, `{ ${this.#member([this.#rule])} }`);
  }

  #extend({ key, value: syntax }: Member, value: unknown, rules: string[]): Edit | undefined {
    const token = syntax.token();
    if (!key) return undefined;
    if (!Array.isArray(value) || token.start < key.end) {
      return this.#replace(key, token, this.#value(rules));
    }
    const rule = this.#word(this.#rule);
    return this.#text[token.start] === "["
      ? this.#itemAfter(token.start, rule, value.length === 0)
      : this.#lineBefore(token.start, `- ${rule}`);
  }
}

function holdersOf({ documents }: Source, { pointer, start }: Report): Holder[] {
  const root = documents.findLast(({ syntax }, index) => {
    const first = index === 0 ? 0 : syntax.token().start;
    return first >= 0 && first <= start;
  });
  if (!root) return [];
  let holder: Holder = { ...root, path: [] };
  const holders = [holder];
  for (const step of pointer.split("/").slice(1)) {
    const name = step.replaceAll("~1", "/").replaceAll("~0", "~");
    const next = holder.syntax.member(name);
    if (!next) break;
    const [path, value] = [
      [...holder.path, Array.isArray(holder.value) ? Number(name) : name],
      member(holder.value, name),
    ];
    holders.push((holder = { path, value, key: next.key, syntax: next.value }));
  }
  return holders;
}

/** An edit for each object around the finding, the nearest first. Whether it helps is not checked. */
export function* markerEdits(source: Source, report: Report): Generator<MarkerEdit> {
  const writer = new MarkerWriter(source.text, report.rule);
  const holders = holdersOf(source, report);
  const places = [true, ...markerPlaces(holders.at(-1)?.path ?? [])];
  for (const holder of holders.filter((_, depth) => places[depth]).reverse()) {
    const edit = writer.write(holder);
    if (edit) yield { path: holder.path, edit };
  }
}
