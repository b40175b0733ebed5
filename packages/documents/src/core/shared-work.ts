// Lets the roots of one run check what they share once.
import type { Node } from "./node.ts";
import type { Aids } from "./source.ts";

export class SharedWork {
  readonly #rootFile: string;
  readonly #checked: NonNullable<Aids["checked"]>;
  readonly #done = new Map<string, object[]>();

  constructor(rootFile: string, checked: NonNullable<Aids["checked"]>) {
    this.#rootFile = rootFile;
    this.#checked = checked;
  }

  /** Only what lies outside the root's file is shared. */
  covers(node: Node): boolean {
    return node.document.file !== this.#rootFile;
  }

  /** Whether an earlier root has checked the value in this setting. If not, this one will have. */
  claim(value: object, setting: string): "earlier" | "now" {
    if (this.#checked.get(setting)?.has(value)) return "earlier";
    const done = this.#done.get(setting);
    if (done) done.push(value);
    else this.#done.set(setting, [value]);
    return "now";
  }

  /** A walk that throws has given the host no findings, so nothing counts before this. */
  commit(): void {
    for (const [setting, values] of this.#done) {
      const checked = this.#checked.get(setting) ?? new WeakSet();
      this.#checked.set(setting, checked);
      for (const value of values) checked.add(value);
    }
  }
}
