import { member, type Node } from "../core/node.ts";

/** An OpenAPI version as one number that sorts: 3.1.2 is 3_001_002. */
export type Version = number;

export const V3_0: Version = 3_000_000;
export const V3_0_4: Version = 3_000_004;
export const V3_1: Version = 3_001_000;
export const V3_1_1: Version = 3_001_001;
export const V3_1_2: Version = 3_001_002;
export const V3_2: Version = 3_002_000;

/** Reads `openapi` or `swagger`, which YAML turns into a number when it is `3.0` or `2.0`. */
export function openApiVersion(root: unknown): Version | undefined {
  for (const declared of [member(root, "openapi"), member(root, "swagger")]) {
    if (typeof declared !== "string" && typeof declared !== "number") continue;
    const match = /^([23])(?:$|\.(\d{0,3})(?:\.(\d{1,3}))?)/.exec(String(declared));
    if (match) return Number(match[1]) * 1e6 + Number(match[2] ?? 0) * 1e3 + Number(match[3] ?? 0);
  }
  return undefined;
}

/** A walk's state: the description that it began at. */
export const description = (): { version: Version; root?: Node } => ({ version: V3_0 });
