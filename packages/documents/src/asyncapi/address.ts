// A channel's address is fixed text with `{name}`. Brokers give "*", "+", ">" and "#" meanings of
// their own, so no character is forbidden. Version 2 also allows every expression of RFC 6570.
import { isValid, type Span } from "@uri-template-lint/validator";
import type { Fault } from "../core/fault.ts";
import { type Names, toUse, type Use, usesInTemplate } from "../shared/names.ts";
import { type Placeholder, readPlaceholders } from "../shared/placeholders.ts";
import { findToolPlaceholders } from "../shared/tool-placeholders.ts";
import type { Major } from "./version.ts";

export interface Address {
  readonly fault: Fault | undefined;
  readonly uses: readonly Use[];
  /** A deployment tool has yet to fill in a part, which may hold more names. */
  readonly isUnfinished: boolean;
  /** The offset of the "?" or "#" that begins a query or a fragment. */
  readonly delimiter: number | undefined;
}

/** MQTT's "#" fills the last level of a topic, and AMQP's any word of a routing key. */
const DELIMITER = /\?|(?<=[^/.])#|#(?=[^/.])/;

function blank(text: string, spans: readonly Span[]): string {
  let result = "";
  for (const { start, end } of spans) {
    result += text.slice(result.length, start) + "_".repeat(end - start);
  }
  return result + text.slice(result.length);
}

function isRfc6570({ name }: Placeholder, parameters: Names | undefined): boolean {
  return !parameters?.has(name) && isValid(`{${name}}`);
}

function usesIn({ name, start }: Placeholder): Use[] {
  return usesInTemplate(`{${name}}`).map((use) => ({
    ...use,
    start: start + use.start,
    end: start + use.end,
  }));
}

export function readAddress(text: string, major: Major, parameters: Names | undefined): Address {
  const foreign = findToolPlaceholders(text, parameters);
  const own = blank(text, foreign);
  const { placeholders, fault } = readPlaceholders(own, { title: "AsyncAPI" });
  const expressions = new Set(
    placeholders.filter((at) => major === 2 && isRfc6570(at, parameters)),
  );
  const uses = placeholders.flatMap((at) => (expressions.has(at) ? usesIn(at) : [toUse(at)]));
  const operator = [...expressions].find(({ name }) => /^[?&#]/.test(name));
  const literal = blank(own, placeholders).search(DELIMITER);
  const delimiter = Math.min(
    literal < 0 ? Infinity : literal,
    operator ? operator.start + 1 : Infinity,
  );
  return {
    fault,
    // A name that a tool completes, as in `{${env}Id}`, cannot be known.
    uses: uses.filter(({ name, start, end }) => text.slice(start, end) === name),
    isUnfinished: foreign.length > 0,
    delimiter: delimiter < Infinity ? delimiter : undefined,
  };
}
