import type { Expression, Part, VariableSpec } from "../types/syntax.ts";
import type { ExpandOptions } from "../types/values.ts";
import { encodeReserved } from "./encode.ts";
import { expandVariable, requireBehaviour } from "./expression.ts";
import { givenValue } from "./lookup.ts";
import { type Bound, type Defined, readValue } from "./values.ts";

interface Remainder {
  readonly text: string;
  readonly bound: Bound;
}

/** A variable that is still open, or one that is known and has an expansion. */
interface Slot {
  readonly variable: VariableSpec;
  readonly known?: { readonly value: Defined; readonly expansion: string };
}

/** Whether the `{?…}` at `index` begins the query and ends a parameter, so that order is free. */
function mayReorder(parts: readonly Part[], index: number): boolean {
  const textOf = (part: Part): string => (part.type === "literal" ? part.text : part.operator);
  if (parts.slice(0, index).some((part) => /[?#&]/.test(textOf(part)))) return false;
  for (const part of parts.slice(index + 1)) {
    if (!/^[&#]/.test(textOf(part))) return false;
    if (part.type === "literal") break;
  }
  return true;
}

export function expandPartially(
  text: string,
  parts: readonly Part[],
  alreadyBound: Bound | undefined,
  values: object,
  options: Pick<ExpandOptions, "transform" | "encode"> | undefined,
): Remainder {
  const bound = new Map<string, Defined>();
  const write = (operator: string, slots: readonly Slot[]): string => {
    const list = slots.map(({ variable }) => text.slice(variable.start, variable.end)).join(",");
    return list === "" ? "" : `{${operator}${list}}`;
  };

  const slotsOf = (expression: Expression): Slot[] =>
    expression.variables.flatMap((variable): Slot[] => {
      const carried = alreadyBound?.get(variable.name);
      if (carried === undefined && givenValue(values, variable.name) === undefined) {
        return [{ variable }];
      }
      const value = carried ?? readValue(values, variable, { transform: options?.transform });
      if (value === undefined) return [];
      const behaviour = requireBehaviour(expression);
      // The result is a template's text, whatever the caller's encoding leaves in it.
      const expansion = encodeReserved(expandVariable(value, variable, behaviour, options?.encode));
      return [{ variable, known: { value, expansion } }];
    });

  const rewrite = (expression: Expression, index: number): string => {
    const { operator } = expression;
    const slots = slotsOf(expression);
    const open = slots.filter(({ known }) => !known);
    if (open.length === slots.length) return write(operator, slots);

    const { first, separator } = requireBehaviour(expression);
    const expansions = first + slots.flatMap(({ known }) => known?.expansion ?? []).join(separator);
    if (open.length === 0) return expansions;
    if (operator === "?" && mayReorder(parts, index)) return expansions + write("&", open);
    if (first === separator || (operator === "?" && slots[0]?.known)) {
      let written = "";
      let waiting: Slot[] = [];
      for (const [position, slot] of slots.entries()) {
        if (!slot.known) waiting.push(slot);
        else {
          const lead = position === 0 ? first : separator;
          written += write(separator, waiting) + lead + slot.known.expansion;
          waiting = [];
        }
      }
      return written + write(separator, waiting);
    }
    // No operator writes a comma only when a value follows, so the expression has to stay.
    for (const { variable, known } of slots) if (known) bound.set(variable.name, known.value);
    return write(operator, slots);
  };

  const pieces = parts.map((part, index) =>
    part.type === "literal" ? part.text : rewrite(part, index),
  );
  return { text: pieces.join(""), bound };
}
