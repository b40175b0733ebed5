import type { Operator } from "../types/syntax.ts";

/** A column of the table in RFC 6570, appendix A. */
export interface Behaviour {
  readonly first: string;
  readonly separator: string;
  readonly named: boolean;
  readonly ifEmpty: string;
  readonly allowsReserved: boolean;
}

/** The reserved operators have no expansion, and so no entry. */
export const BEHAVIOURS: Readonly<Partial<Record<Operator, Behaviour>>> = {
  "": { first: "", separator: ",", named: false, ifEmpty: "", allowsReserved: false },
  "+": { first: "", separator: ",", named: false, ifEmpty: "", allowsReserved: true },
  "#": { first: "#", separator: ",", named: false, ifEmpty: "", allowsReserved: true },
  ".": { first: ".", separator: ".", named: false, ifEmpty: "", allowsReserved: false },
  "/": { first: "/", separator: "/", named: false, ifEmpty: "", allowsReserved: false },
  ";": { first: ";", separator: ";", named: true, ifEmpty: "", allowsReserved: false },
  "?": { first: "?", separator: "&", named: true, ifEmpty: "=", allowsReserved: false },
  "&": { first: "&", separator: "&", named: true, ifEmpty: "=", allowsReserved: false },
};
