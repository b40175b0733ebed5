import { quote } from "@uri-template-lint/validator/internal";
import { defineRule, on, type Problem } from "../../core/rule.ts";
import { checkPointer, type Lack, schemasOf } from "../expressions/body.ts";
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

/** Checks one read at any use. Uses that share a schema share the answer. */
function createCheck(read: Read, site: ObjectSite): (use: Use) => Lack | undefined {
  if (read.source !== "body") return ({ operation }) => checkParameter(read, operation, site);
  const { references } = site;
  const answers = new Map<unknown, Lack | undefined>();
  return ({ operation, responses }) => {
    const bodies =
      read.message === "request"
        ? [references.follow(fieldOf(operation.node, "requestBody", references))]
        : responses;
    const schemas = schemasOf(bodies, references) ?? [];
    const [first] = schemas;
    if (!first) return undefined;
    if (schemas.length > 1) return checkPointer(read, schemas, references);
    const isBare = Object.keys(first.value ?? {}).join() === "$ref";
    const identity = isBare ? references.target(first)?.value : first.value;
    if (!answers.has(identity)) answers.set(identity, checkPointer(read, schemas, references));
    return answers.get(identity);
  };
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
  const check = createCheck(read, site);
  const lacks = uses.map(check);
  const failing = new Set(uses.filter((_, index) => lacks[index]).map((use) => use.operation));
  const [operation] = failing;
  const lack = lacks.find((one) => one !== undefined);
  if (!operation || !lack) return undefined;

  const name = nameOf(operation);
  const subject = read.source === "body" ? `The ${read.message} body of ${name}` : name;
  const others = failing.size - 1;
  const more = others === 1 ? "1 more operation" : `${others} more operations`;
  const message = `${subject} ${lack.message}.${others > 0 ? ` It also fails in ${more}.` : ""}`;
  const { start, end, suggestion } = lack;
  if (!suggestion || lacks.every((one) => one?.help === lack.help)) return { ...lack, message };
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
