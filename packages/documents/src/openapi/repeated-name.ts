import { quote } from "@uri-template-lint/validator/internal";
import type { Fault } from "../core/fault.ts";
import type { Placeholder } from "../shared/placeholders.ts";

/** Points at the second use of a name. */
export function findRepeatedName(placeholders: readonly Placeholder[]): Fault | undefined {
  const names = new Set<string>();
  const repeated = placeholders.find(({ name }) => names.size === names.add(name).size);
  return (
    repeated && {
      start: repeated.start,
      end: repeated.end,
      message: `The name ${quote(repeated.name)} is used twice, which OpenAPI 3.2 forbids.`,
      help: "Give each placeholder a name of its own.",
    }
  );
}
