import { quote } from "@uri-template-lint/validator/internal";
import { defineRule, on, type Problem } from "../../core/rule.ts";
import { checkPointer, type Lack } from "../expressions/body.ts";
import { type Read, readsOf } from "../expressions/reads.ts";
import { holdersOf, type Use } from "../expressions/uses.ts";
import { fieldOf, nameOf, type Operation } from "../operations/operation.ts";
import { inputsOf } from "../parameters/inputs.ts";
import { expressionsSite, type ObjectSite } from "../sites.ts";
import { respell } from "../spelling.ts";

function checkParameter(read: Read, operation: Operation, site: ObjectSite): Lack | undefined {
  const { name, source: location, end } = read;
  const inputs = inputsOf(operation, site);
  if (inputs.mayHave({ name, location })) return undefined;
  const message = `has no ${location} parameter ${quote(name)}`;
  const near = inputs.nearest(name, location);
  const otherwise = "Declare it in that operation, or read one that is declared there.";
  if (near && near.location !== location && near.location !== "cookie") {
    const at = { start: end - `${location}.${name}`.length, end };
    return { ...at, message, ...respell(at, `${near.location}.${near.name}`, otherwise) };
  }
  const at = { start: end - name.length, end };
  const meant = near?.location === location ? near.name : undefined;
  return { ...at, message, ...respell(at, meant, otherwise) };
}

/** How a read fares in a number of operations. */
interface Verdict {
  /** The first in which it fails. */
  readonly failure?: { readonly operation: Operation; readonly lack: Lack };
  readonly failures: number;
  /** Whether it fails in all of them, and in the same way. */
  readonly isUniform: boolean;
}

function toVerdict(operation: Operation, lack: Lack | undefined, count = 1): Verdict {
  if (!lack) return { failures: 0, isUniform: false };
  return { failure: { operation, lack }, failures: count, isUniform: true };
}

function merge(verdicts: readonly Verdict[]): Verdict {
  const failure = verdicts.find((verdict) => verdict.failure)?.failure;
  return {
    failure,
    failures: verdicts.reduce((sum, { failures }) => sum + failures, 0),
    isUniform: verdicts.every(
      (one) => one.isUniform && one.failure?.lack.help === failure?.lack.help,
    ),
  };
}

function judge(read: Read, { operations, responses }: Use, site: ObjectSite): Verdict {
  const { references } = site;
  const [first] = operations;
  if (first && read.message === "response") {
    return toVerdict(first, checkPointer(read, responses, references), operations.length);
  }
  const check = (operation: Operation): Lack | undefined => {
    if (read.source !== "body") return checkParameter(read, operation, site);
    const body = references.follow(fieldOf(operation.node, "requestBody", references));
    return checkPointer(read, [body], references);
  };
  return merge(operations.map((operation) => toVerdict(operation, check(operation))));
}

const verdicts = new WeakMap<Use, Map<string, Verdict>>();

/** The links of a response that many operations share often read the same thing. */
function judgeOnce(read: Read, use: Use, site: ObjectSite): Verdict {
  let known = verdicts.get(use);
  if (!known) verdicts.set(use, (known = new Map<string, Verdict>()));
  const identity = JSON.stringify(read);
  const verdict = known.get(identity) ?? judge(read, use, site);
  known.set(identity, verdict);
  return verdict;
}

function explainResponse({ start, end, source }: Read): Problem {
  const at = { start, end: start + "$response".length };
  const message = `A response has no ${source} parameters.`;
  return { start, end, message, ...respell(at, "$request", "") };
}

/** One problem for all the uses at which the read fails. */
function checkRead(read: Read, uses: readonly Use[], site: ObjectSite): Problem | undefined {
  if (read.message === "response" && read.source !== "body") {
    // A response need not declare its headers.
    return read.source === "header" ? undefined : explainResponse(read);
  }
  const { failure, failures, isUniform } = merge(uses.map((use) => judgeOnce(read, use, site)));
  if (!failure) return undefined;

  const { operation, lack } = failure;
  const name = nameOf(operation);
  const subject = read.source === "body" ? `The ${read.message} body of ${name}` : name;
  const more = failures > 1 ? ` The expression fails at ${failures} of its uses.` : "";
  const message = `${subject} ${lack.message}.${more}`;
  const { start, end, suggestion } = lack;
  if (!suggestion || isUniform) return { ...lack, message };
  const help = `It has ${quote(suggestion.text)}, but other uses of this expression differ: spell the name alike in all, or give this use an expression of its own.`;
  return { start, end, message, help };
}

export const expressionSource = defineRule({
  id: "expression-source",
  defaultSeverity: "warn",
  description: "A runtime expression that reads a parameter or a body's member that is not there.",
  checks: [
    on(expressionsSite, (site, { report }) => {
      for (const { texts, uses } of holdersOf(site)) {
        for (const text of texts) {
          for (const read of readsOf(text.text)) report(text, checkRead(read, uses, site));
        }
      }
    }),
  ],
});
