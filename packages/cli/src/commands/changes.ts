// Fixes by the string that they change, and the keys that a guess must not rename.
import { decodeLeniently, member, toPointer } from "@uri-template-lint/documents/internal";
import {
  applyEdit,
  basename,
  type CheckedFile,
  decode,
  type FileSet,
  type Fixable,
} from "@uri-template-lint/engine";
import { quote } from "@uri-template-lint/validator/internal";

export interface Change {
  readonly reports: [Fixable, ...Fixable[]];
  readonly before: string;
  readonly after: string;
}

/** `chosen` is in the order of the text. */
export function toChanges(chosen: readonly Fixable[]): Change[] {
  const groups: Change["reports"][] = [];
  for (const report of chosen) {
    const last = groups.at(-1)?.at(-1);
    const isSameString =
      last?.pointer === report.pointer &&
      last.fix.string === report.fix.string &&
      last.fix.suggestion.start < report.fix.suggestion.start;
    if (isSameString) groups.at(-1)?.push(report);
    else groups.push([report]);
  }
  return groups.map((reports) => {
    const before = reports[0].fix.string;
    const after = reports.reduceRight((text, { fix }) => applyEdit(text, fix.suggestion), before);
    return { reports, before, after };
  });
}

const REFERENCE =
  /(?:\$ref|operationRef)["']?\s*:\s*(?:[>|][-+]?\s+)?(["']?)([^#"'\r\n]*)#([^\s"']+)/g;

/** Unquoted in brackets, a reference has no bracket of its own, so the first one ends it. */
function withoutClosers(fragment: string): string {
  return fragment.includes("{") ? fragment : fragment.replace(/}.*|,$|(?<!\[.*)].*/, "");
}

function valueAt(root: unknown, pointer: string): unknown {
  return pointer
    .split("/")
    .slice(1)
    .map((token) => token.replaceAll("~1", "/").replaceAll("~0", "~"))
    .reduce((value, key) => (Array.isArray(value) ? value[Number(key)] : member(value, key)), root);
}

/** Says which renamings of keys would do harm. */
export class KeyGuard {
  readonly #set: FileSet;
  readonly #checked: readonly CheckedFile[];
  #targets: Set<string> | undefined;

  constructor(set: FileSet, checked: readonly CheckedFile[]) {
    this.#set = set;
    this.#checked = checked;
  }

  /** The changes of one file must be put to the function one by one. */
  for({ realPath }: CheckedFile): (change: Change) => string | undefined {
    const taken = new Set<string>();
    return ({ reports, before, after }) => {
      const [{ pointer }] = reports;
      const key = toPointer([before]);
      if (!pointer.endsWith(key) || reports.every(({ fix }) => fix.suggestion.safe)) return;
      const renamed = pointer.slice(0, -key.length) + toPointer([after]);
      const holders = this.#set
        .source(realPath)
        .documents.filter(({ value }) => valueAt(value, pointer) !== undefined);
      const isRepeated =
        holders.some(({ value }) => valueAt(value, renamed) !== undefined) ||
        (holders.length === 1 && taken.has(renamed));
      if (isRepeated) return `the key ${quote(after)} would stand twice`;
      if (this.#referredTo().has(`${basename(realPath)}#${pointer}`))
        return `a reference leads through the key ${quote(before)}`;
      taken.add(renamed);
      return undefined;
    };
  }

  /** Each `name#pointer` that a reference names or passes through. */
  #referredTo(): Set<string> {
    if (this.#targets) return this.#targets;
    const targets = new Set<string>();
    for (const { realPath } of this.#checked) {
      if (this.#set.host.kindOf(realPath) !== "file") continue;
      const { text } = decode(this.#set.host.read(realPath));
      for (const [, mark, file = "", fragment = ""] of text.matchAll(REFERENCE)) {
        let target = `${basename(decodeLeniently(file) || realPath)}#`;
        for (const token of decodeLeniently(mark ? fragment : withoutClosers(fragment))
          .split("/")
          .slice(1))
          targets.add((target += `/${token}`));
      }
    }
    return (this.#targets = targets);
  }
}
