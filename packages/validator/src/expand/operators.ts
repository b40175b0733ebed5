import type { Operator } from "../types.ts";

/** A column of the table in RFC 6570, appendix A. */
export interface Behaviour {
  readonly first: string;
  readonly separator: string;
  readonly named: boolean;
  readonly ifEmpty: string;
  readonly allowsReserved: boolean;
}

const BEHAVIOURS = {
  simple: { first: "", separator: ",", named: false, ifEmpty: "", allowsReserved: false },
  reserved: { first: "", separator: ",", named: false, ifEmpty: "", allowsReserved: true },
  fragment: { first: "#", separator: ",", named: false, ifEmpty: "", allowsReserved: true },
  label: { first: ".", separator: ".", named: false, ifEmpty: "", allowsReserved: false },
  segment: { first: "/", separator: "/", named: false, ifEmpty: "", allowsReserved: false },
  matrix: { first: ";", separator: ";", named: true, ifEmpty: "", allowsReserved: false },
  query: { first: "?", separator: "&", named: true, ifEmpty: "=", allowsReserved: false },
  continuation: { first: "&", separator: "&", named: true, ifEmpty: "=", allowsReserved: false },
};

/** Undefined for the reserved operators, which have no expansion. */
export function behaviourOf(operator: Operator): Behaviour | undefined {
  switch (operator) {
    case "":
      return BEHAVIOURS.simple;
    case "+":
      return BEHAVIOURS.reserved;
    case "#":
      return BEHAVIOURS.fragment;
    case ".":
      return BEHAVIOURS.label;
    case "/":
      return BEHAVIOURS.segment;
    case ";":
      return BEHAVIOURS.matrix;
    case "?":
      return BEHAVIOURS.query;
    case "&":
      return BEHAVIOURS.continuation;
    default:
      return undefined;
  }
}
