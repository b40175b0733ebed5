import type { Summary } from "./summary.ts";

/** A report comes in pieces, so that a long one is never in memory whole. */
type Pieces = Iterable<string>;

const FORMATS = {
  pretty: async () => (await import("./pretty.ts")).pretty,
  compact: async () => (await import("./lines.ts")).compact,
  json: async () => (await import("./json.ts")).json,
  github: async () => (await import("./lines.ts")).github,
  gitlab: async () => (await import("./gitlab.ts")).gitlab,
  sarif: async () => (await import("./sarif.ts")).sarif,
  junit: async () => (await import("./junit.ts")).junit,
} satisfies Record<string, () => Promise<(summary: Summary) => Pieces | Promise<Pieces>>>;

export type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS);

export async function render(format: FormatName, summary: Summary): Promise<Pieces> {
  return (await FORMATS[format]())(summary);
}
