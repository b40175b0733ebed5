import { member } from "../core/node.ts";

export type Major = 2 | 3;

/** Version 1 has topics in place of channels, and is not read. */
export function asyncApiMajor(root: unknown): Major | undefined {
  const declared = member(root, "asyncapi");
  if (typeof declared !== "string" && typeof declared !== "number") return undefined;
  const major = /^([23])(?:\.|$)/.exec(String(declared))?.[1];
  return major === undefined ? undefined : (Number(major) as Major);
}

/** A walk's state: the version of the document that it began at. */
export const application = (): { major: Major } => ({ major: 3 });
