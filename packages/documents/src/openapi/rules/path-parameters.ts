import type { Span } from "@uri-template-lint/validator";
import { nearest, quote } from "@uri-template-lint/validator/internal";
import { child, member } from "../../core/node.ts";
import { isReference } from "../../core/references.ts";
import { atValue, defineRule, on, type RuleContext } from "../../core/rule.ts";
import { namesOf, operationsLacking } from "../paths/names.ts";
import {
  type PathParameter,
  type PathParameters,
  type PathItem,
  type PathSite,
  pathSite,
} from "../paths/sites.ts";

/** A name in the path, and the operations that have no parameter for it. */
interface Gap extends Span {
  readonly name: string;
  readonly lacking: PathItem["operations"];
}

function findGaps(path: PathSite): Gap[] {
  const gaps = new Map<string, Gap>();
  for (const { written, names, start, end } of namesOf(path).filter((n) => n.needsParameter)) {
    for (const name of names.filter((each) => !gaps.has(each))) {
      gaps.set(name, { name, start, end, lacking: operationsLacking(path, [name, written]) });
    }
  }
  return [...gaps.values()].filter(({ lacking }) => lacking.length > 0);
}

/** The one name that every list has and the path does not, as after a renaming left half done. */
function findRenamed(lists: readonly (readonly PathParameter[])[]): string | undefined {
  const names = new Set(lists.flat().map(({ name }) => name));
  return names.size === 1 && lists.every((list) => list.length > 0) ? [...names][0] : undefined;
}

/** Reports each gap, and returns the parameters that were meant for one. */
function checkNames(
  path: PathSite,
  strays: ReadonlySet<PathParameter>,
  { report }: RuleContext,
): Set<PathParameter> {
  const { shared } = path.item;
  const misnamed = new Set<PathParameter>();
  const gaps = findGaps(path);
  for (const { name, lacking, start, end } of gaps) {
    const fact = `${quote(name)} has no path parameter in ${lacking.map(({ method }) => method).join(", ")}`;
    const candidates = lacking.map(({ declared }) =>
      [...shared.declared, ...declared].filter((parameter) => strays.has(parameter)),
    );
    const near = nearest(
      name,
      candidates.flat().map((parameter) => parameter.name),
    );
    const location = [...lacking, shared]
      .flatMap(({ elsewhere }) => elsewhere)
      .find((other) => other.name === name)?.location;
    const meant =
      near ?? (location === undefined && gaps.length === 1 ? findRenamed(candidates) : undefined);
    const say = (message: string, help: string): void =>
      report(path, { start, end, message, help });

    if (meant !== undefined) {
      for (const parameter of candidates.flat())
        if (parameter.name === meant) misnamed.add(parameter);
      const hint =
        near === undefined
          ? `${quote(meant)} is declared instead`
          : `The nearest one is ${quote(meant)}`;
      say(`${fact}. ${hint}.`, "Spell the name the same way in the path and in the parameter.");
    } else if (location !== undefined) {
      say(
        `${fact}: it is declared with ${quote(`in: ${location}`)}.`,
        `Give it "in: path" and "required: true", or take ${quote(`{${name}}`)} out of the path.`,
      );
    } else {
      say(`${fact}.`, `Declare it in "parameters", with "in: path" and "required: true".`);
    }
  }
  return misnamed;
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

/** Nearly every path has exactly its own names, as required parameters, in each operation. */
function isPlainlyRight({ template: { placeholders }, item }: PathSite): boolean {
  const isInPath = ({ name, definition }: PathParameter): boolean =>
    member(definition.value, "required") === true &&
    placeholders.some((other) => other.name === name);
  const has = ({ declared }: PathParameters, name: string): boolean =>
    declared.some((other) => other.name === name);
  const isWhole = (operation: PathParameters): boolean =>
    operation.declared.every(isInPath) &&
    placeholders.every(({ name }) => has(operation, name) || has(item.shared, name));
  return item.shared.declared.every(isInPath) && item.operations.every(isWhole);
}

export const pathParameters = defineRule({
  id: "path-parameters",
  defaultSeverity: "error",
  description: "A path and its `in: path` parameters that disagree, or one that is not required.",
  checks: [
    on(pathSite, (path, context) => {
      if (isPlainlyRight(path)) return;
      const { shared, operations } = path.item;
      const used = new Set(namesOf(path).flatMap(({ written, names }) => [written, ...names]));
      const declared = [shared, ...operations].flatMap((list) => list.declared);
      const strays = new Set(
        declared.filter(({ name }) => !used.has(name) && !path.hostNames.has(name)),
      );
      const misnamed = checkNames(path, strays, context);
      for (const parameter of declared) {
        const isStray = strays.has(parameter) && !misnamed.has(parameter);
        if (isStray) reportStray(path, parameter, context);
        else checkRequired(parameter, context);
      }
    }),
  ],
});
