import type { MatchedValue, Template } from "@uri-template-lint/validator";
import type { Tone } from "../ui/findings.ts";
import { writeValue } from "./values.ts";

export interface Matching {
  readonly tone: Tone;
  readonly verdict: string;
  /** Each value as the text of a field. Undefined without a match. */
  readonly texts?: ReadonlyMap<string, string>;
}

const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/[^/?#]*/i;

/** A pasted URL often has a host or a query that the template leaves out. The verdict says so. */
export function matchUrl(template: Template | undefined, pasted: string): Matching {
  const url = pasted.trim();
  if (url === "") return { tone: "neutral", verdict: "See which values would give it." };
  if (!template) return { tone: "neutral", verdict: "A template with errors matches no URL." };
  const origin = template.hasHost ? "" : (ORIGIN.exec(url)?.[0] ?? "");
  for (const ignoreUnknownQuery of [false, true]) {
    for (const skipped of new Set(["", origin])) {
      const values = template.match(url.slice(skipped.length), { ignoreUnknownQuery });
      if (!values) continue;
      const aside = [skipped, ignoreUnknownQuery && "query parameters that the template lacks"]
        .filter(Boolean)
        .join(" and ");
      const pairs = Object.entries(values) as [string, MatchedValue][];
      return {
        tone: aside ? "warn" : "good",
        verdict: aside ? `It matches, apart from ${aside}.` : "It matches.",
        texts: new Map(pairs.map(([name, value]) => [name, writeValue(value)])),
      };
    }
  }
  return { tone: "error", verdict: "It does not match the template." };
}
