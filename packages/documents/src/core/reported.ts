// What has been reported, kept small: one document may have tens of thousands of findings.
import type { Problem } from "./rule.ts";
import type { Place } from "./site.ts";

function numberOf<Value>(numbers: Map<Value, number>, value: Value): number {
  let number = numbers.get(value);
  if (number === undefined) numbers.set(value, (number = numbers.size));
  return number;
}

export class Reported {
  readonly #holders = new Map<unknown, number>();
  readonly #numbers = new Map<string, number>();
  readonly #texts: string[] = [];
  readonly #identities = new Set<string>();

  /** Records a finding, and says whether it is new. A YAML alias leads to the same holder. */
  add(rule: string, { node, target }: Place, { start, message }: Problem): boolean {
    const holder = numberOf(this.#holders, node.parent?.value ?? node.document);
    const parts = [holder, this.#number(rule), this.#number(message), target, start, node.key];
    return this.#identities.size < this.#identities.add(parts.join()).size;
  }

  /** The first copy of a text, so that findings which read alike share it. */
  share(text: string): string {
    return this.#texts[this.#number(text)] ?? text;
  }

  #number(text: string): number {
    const number = numberOf(this.#numbers, text);
    this.#texts[number] ??= text;
    return number;
  }
}
