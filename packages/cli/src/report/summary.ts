// What every format is given.
import type { Report } from "@uri-template-lint/engine";

export interface Summary {
  readonly reports: readonly Report[];
  /** Those that `--quiet` leaves out of `reports` included. */
  readonly warnings: number;
  /** How many findings the baseline has taken out of the report. */
  readonly accepted: number;
  /** The files that were checked, with or without findings. */
  readonly files: readonly string[];
  readonly templates: number;
  readonly fixed: number;
  readonly offersFix: boolean;
  /** Why inputs could not be checked. The command also writes these to standard error. */
  readonly failures: readonly string[];
  /** Where the report will go, unless that is a file. */
  readonly stream: NodeJS.WriteStream | undefined;
  /** A path from the working folder. */
  readonly nameOf: (path: string) => string;
  /** A path from the root of the repository, which is how a code host knows it. */
  readonly nameInRepository: (path: string) => string;
}

export function withHelp({ message, help }: Report): string {
  return help === undefined ? message : `${message} ${help}`;
}

export function severityWord({ severity }: Pick<Report, "severity">): "error" | "warning" {
  return severity === "error" ? "error" : "warning";
}
