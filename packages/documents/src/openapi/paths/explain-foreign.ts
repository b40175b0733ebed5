import { guess, quote } from "@uri-template-lint/validator/internal";
import type { Fault } from "../../core/fault.ts";
import type { ForeignPlaceholder } from "./foreign.ts";
import { operationsLacking } from "./names.ts";
import type { PathSite } from "./sites.ts";

const AS_TEXT = "in OpenAPI it is fixed text.";
const AS_NAME = "OpenAPI takes all that is between the braces as the name.";

const DIAGNOSES: Readonly<Record<ForeignPlaceholder["origin"], string>> = {
  router: `is a router's placeholder; ${AS_TEXT}`,
  encoded: `is a placeholder whose braces were percent-encoded; ${AS_TEXT}`,
  wildcard: `is a router's wildcard; ${AS_TEXT}`,
  regex: `is a router's regular expression; ${AS_TEXT}`,
  optional: "is a router's optional part; in OpenAPI its brackets are fixed text.",
  pattern: `is a router's syntax; ${AS_NAME}`,
  rfc6570: `is RFC 6570 syntax; ${AS_NAME}`,
  "rfc6570-query": `is RFC 6570 syntax; ${AS_NAME}`,
  substitution: `is a placeholder of a deployment tool or a program; OpenAPI reads it as "$" and a parameter.`,
};

/** What is left to do once the replacement is written. */
function nextSteps(path: PathSite, { origin, names, isOptional }: ForeignPlaceholder): string {
  const steps: string[] = [];
  if (origin === "rfc6570") steps.push(`say the rest in the parameter's "style" and "explode"`);
  if ((origin === "pattern" && !isOptional) || (origin === "regex" && names.length > 0)) {
    steps.push(`say the rest in the parameter's "schema"`);
  }
  // A name in braces that has no parameter is already reported by path-parameters.
  const isBraced = origin === "pattern" || origin === "rfc6570";
  const missing = isBraced ? [] : names.filter((name) => operationsLacking(path, [name]).length);
  if (missing.length > 0) {
    steps.unshift(
      `declare ${missing.map(quote).join(" and ")} with "in: path" and "required: true"`,
    );
  }
  return steps
    .map((step, index) => (index < steps.length - 1 ? `, ${step}` : `, and ${step}`))
    .join("");
}

function helpFor(path: PathSite, foreign: ForeignPlaceholder): string {
  const { origin, names, replacement, start } = foreign;
  if (origin === "rfc6570-query") {
    const isFragment = path.text[start + 1] === "#";
    return isFragment ? "Remove it." : `Remove it, and declare its parameters with "in: query".`;
  }
  const write = `${quote(replacement)}${nextSteps(path, foreign)}.`;
  if (origin === "substitution") {
    const fill = "its value, or check the description once that is filled in.";
    return names.length > 0
      ? `For a path parameter, write ${write} Otherwise write ${fill}`
      : `Write ${fill}`;
  }
  if (foreign.isOptional) {
    return `Write ${write} No part of a path is optional, so the URL without it needs a path of its own.`;
  }
  return `Write ${write}${origin === "wildcard" ? " A parameter matches one segment." : ""}`;
}

export function explainForeign(path: PathSite, foreign: ForeignPlaceholder): Fault {
  const { origin, names, replacement, start, end } = foreign;
  const hasReplacement = origin !== "substitution" || names.length > 0;
  return {
    start,
    end,
    message: `${quote(path.text.slice(start, end))} ${DIAGNOSES[origin]}`,
    help: helpFor(path, foreign),
    suggestion: hasReplacement ? guess(foreign, replacement) : undefined,
  };
}
