import type { Report } from "../lint/types.ts";

export interface Summary {
  readonly reports: readonly Report[];
  /** Those that `--quiet` leaves out of `reports` included. */
  readonly warnings: number;
  /** The files that were checked, with or without findings. */
  readonly files: readonly string[];
  readonly templates: number;
  readonly fixed: number;
  readonly offersFix: boolean;
  /** Why inputs could not be checked. The command also writes these to standard error. */
  readonly failures: readonly string[];
  /** Where the report will go, unless that is a file. */
  readonly stream: NodeJS.WriteStream | undefined;
}

const FORMATS = {
  pretty: async () => (await import("./pretty.ts")).pretty,
  compact: async () => (await import("./lines.ts")).compact,
  json: async () => (await import("./json.ts")).json,
  github: async () => (await import("./lines.ts")).github,
  sarif: async () => (await import("./sarif.ts")).sarif,
  junit: async () => (await import("./junit.ts")).junit,
} satisfies Record<string, () => Promise<(summary: Summary) => string | Promise<string>>>;

export type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS);

export async function render(format: FormatName, summary: Summary): Promise<string> {
  return (await FORMATS[format]())(summary);
}

export function withHelp({ message, help }: Report): string {
  return help === undefined ? message : `${message} ${help}`;
}

export function severityWord({ severity }: Pick<Report, "severity">): "error" | "warning" {
  return severity === "error" ? "error" : "warning";
}
