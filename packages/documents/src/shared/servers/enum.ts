import { quote } from "@uri-template-lint/validator/internal";
import { child, items, member, type Node } from "../../core/node.ts";
import { isReference } from "../../core/references.ts";
import { atValue, type RuleContext } from "../../core/rule.ts";

/** YAML reads `443` as a number, whether it stands in `default` or in `enum`. */
function toText(value: unknown): string | undefined {
  const isScalar = ["string", "number", "boolean"].includes(typeof value);
  return isScalar ? String(value) : undefined;
}

/** The two faults of a server variable's `enum`. */
export function checkEnum(variable: Node, { report }: RuleContext): void {
  const choices = child(variable, "enum");
  if (!Array.isArray(choices.value)) return;
  const name = quote(String(variable.key));
  if (choices.value.length === 0) {
    const help = `List the values that it may take, or remove "enum".`;
    report(atValue(choices), { message: `The "enum" of the variable ${name} is empty.`, help });
    return;
  }
  const fallback = toText(member(variable.value, "default"));
  const mayBeDefault = (choice: Node): boolean =>
    isReference(choice) || toText(choice.value) === fallback;
  if (fallback === undefined || items(choices).some(mayBeDefault)) return;
  report(atValue(child(variable, "default")), {
    message: `The default ${quote(fallback)} of the variable ${name} is not in its "enum".`,
    help: `Add it to "enum", or make one of the listed values the default.`,
  });
}
