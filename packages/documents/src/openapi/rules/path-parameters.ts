import { nearest, quote } from "@uri-template-lint/validator/internal";
import { child, member } from "../../core/node.ts";
import { isReference } from "../../core/references.ts";
import { atValue, defineRule, on, type Problem, type RuleContext } from "../../core/rule.ts";
import { namesOf, operationsLacking } from "../paths/names.ts";
import {
  type PathParameter,
  type PathParameters,
  type PathSite,
  pathSite,
} from "../paths/sites.ts";

/** Where a parameter of this name is declared, though not in the path. */
function findLocation(name: string, lists: readonly PathParameters[]): string | undefined {
  return lists.flatMap(({ elsewhere }) => elsewhere).find(([other]) => other === name)?.[1];
}

function explainLocation(name: string, location: string, methods: string): Problem {
  return {
    message: `${quote(name)} has no path parameter in ${methods}: it is declared with ${quote(`in: ${location}`)}.`,
    help: `Give it "in: path" and "required: true", or take ${quote(`{${name}}`)} out of the path.`,
  };
}

/** Reports each name that an operation lacks, and returns the parameters that were meant for them. */
function checkNames(
  path: PathSite,
  strays: ReadonlySet<PathParameter>,
  { report }: RuleContext,
): Set<PathParameter> {
  const { shared } = path.item;
  const misspelt = new Set<PathParameter>();
  const seen = new Set<string>();
  for (const { written, names, start, end } of namesOf(path).filter((n) => n.needsParameter)) {
    for (const name of names) {
      const lacking = seen.has(name) ? [] : operationsLacking(path, [name, written]);
      seen.add(name);
      if (lacking.length === 0) continue;

      const inReach = [shared, ...lacking].flatMap(({ declared }) => declared);
      const candidates = inReach.filter((parameter) => strays.has(parameter));
      const meant = nearest(
        name,
        candidates.map((parameter) => parameter.name),
      );
      for (const parameter of candidates) if (parameter.name === meant) misspelt.add(parameter);
      const methods = lacking.map(({ method }) => method).join(", ");
      const location = meant === undefined ? findLocation(name, [...lacking, shared]) : undefined;
      if (location !== undefined) {
        report(path, { start, end, ...explainLocation(name, location, methods) });
        continue;
      }
      const hint = meant === undefined ? "" : ` The nearest one is ${quote(meant)}.`;
      report(path, {
        start,
        end,
        message: `${quote(name)} has no path parameter in ${methods}.${hint}`,
        help:
          meant === undefined
            ? `Declare it in "parameters", with "in: path" and "required: true".`
            : `Spell the name the same way in the path and in the parameter.`,
      });
    }
  }
  return misspelt;
}

function reportStray(path: PathSite, stray: PathParameter, { report }: RuleContext): void {
  const { name, entry, definition } = stray;
  // A shared definition is not at fault, only its use here.
  report(atValue(child(entry, entry.value === definition.value ? "name" : "$ref")), {
    message: `The path parameter ${quote(name)} is not in ${quote(path.text)}.`,
    help: `Add ${quote(`{${name}}`)} to the path, change "in", or remove the parameter.`,
  });
}

function checkRequired({ name, definition }: PathParameter, { report }: RuleContext): void {
  const required = member(definition.value, "required");
  if (required === true || isReference(child(definition, "required"))) return;
  report(atValue(child(definition, required === undefined ? "name" : "required")), {
    message: `The path parameter ${quote(name)} must have "required: true".`,
    help: `Set "required" to the boolean true. For an optional segment, add a second path.`,
  });
}

export const pathParameters = defineRule({
  id: "path-parameters",
  defaultSeverity: "error",
  description: "A path and its `in: path` parameters that disagree, or one that is not required.",
  checks: [
    on(pathSite, (path, context) => {
      const { shared, operations } = path.item;
      const used = new Set(namesOf(path).flatMap(({ written, names }) => [written, ...names]));
      const declared = [shared, ...operations].flatMap((list) => list.declared);
      const strays = new Set(
        declared.filter(({ name }) => !used.has(name) && !path.hostNames.has(name)),
      );
      const misspelt = checkNames(path, strays, context);
      for (const parameter of declared) {
        const isStray = strays.has(parameter) && !misspelt.has(parameter);
        if (isStray) reportStray(path, parameter, context);
        else checkRequired(parameter, context);
      }
    }),
  ],
});
