import { member } from "../core/node.ts";

/** The strings of a member such as `@context` or `@type`, which holds one value or a list. */
export function stringsOf(holder: unknown, key: string): string[] {
  return [member(holder, key)].flat().filter((value) => typeof value === "string");
}
