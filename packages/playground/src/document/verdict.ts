import { count } from "../ui/dom.ts";
import { type Finding, tally, type Tone } from "../ui/findings.ts";
import type { Outcome } from "./check.ts";
import { EXAMPLES } from "./examples.ts";

export interface Verdict {
  readonly tone: Tone;
  readonly words: string;
  readonly detail?: string;
  readonly note?: string;
}

const FILES_NAMED = 3;

function noteOtherFiles(names: readonly string[]): string | undefined {
  if (names.length === 0) return undefined;
  const rest = names.length - FILES_NAMED;
  const list = names.slice(0, FILES_NAMED).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
  const files = count(names.length, "other file");
  return `It refers to ${files}, which only the command can check: ${list}.`;
}

export function verdictOn({ kind, otherFiles }: Outcome, findings: readonly Finding[]): Verdict {
  if (!kind && findings.length === 0) {
    const note =
      "Nothing was checked. If it is in one of these formats, choose that under “Format”.";
    return { tone: "neutral", words: "No known format", note };
  }
  const [tone, words] = tally(findings) ?? ["good", "No findings"];
  const detail = EXAMPLES.find((example) => example.kind === kind)?.title ?? kind;
  return { tone, words, detail, note: noteOtherFiles(otherFiles) };
}
