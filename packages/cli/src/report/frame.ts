import type { Excerpt, Report } from "@uri-template-lint/engine";
import picocolors from "picocolors";
import { severityWord } from "./summary.ts";
import { isTerminal, printable } from "./terminal.ts";

type WidthOf = (text: string) => number;
export type Colors = ReturnType<typeof picocolors.createColors>;

/** A template at the prompt has no file and no line. */
type Framed = Pick<Report, "rule" | "severity" | "message" | "help" | "excerpt"> &
  Partial<Pick<Report, "line" | "column">> & { readonly file?: string };

const DEFAULT_WIDTH = 120;
const MIN_WIDTH = 40;
const NO_EXCERPT: Excerpt = { before: "", marked: "", after: "" };
const NON_ASCII = /[\u0080-\uffff]/;

export function colorsFor(stream: NodeJS.WriteStream | undefined): Colors {
  const { FORCE_COLOR: forced, NO_COLOR: refused } = process.env;
  const isWanted = forced ? !["0", "false"].includes(forced) : isTerminal(stream) && !refused;
  return picocolors.createColors(stream !== undefined && isWanted);
}

export function titleOf(report: Pick<Report, "rule" | "severity">, colors: Colors): string {
  const tint = report.severity === "error" ? colors.red : colors.yellow;
  return tint(`${severityWord(report)}[${report.rule}]`);
}

/** As much of the start, or of the end, as fits in `width` columns, with "…" where it is cut. */
function fit(text: string, width: number, keeps: "start" | "end", widthOf: WidthOf): string {
  if (widthOf(text) <= width) return text;
  const characters = Array.from(text);
  const kept: string[] = [];
  let room = width - 1;
  for (const character of keeps === "start" ? characters : characters.reverse()) {
    room -= widthOf(character);
    if (room < 0) break;
    kept.push(character);
  }
  return keeps === "start" ? `${kept.join("")}…` : `…${kept.reverse().join("")}`;
}

function show(text: string): string {
  return printable(text.replaceAll("\t", "    "));
}

/** A window of the line in which the marked text is sure to be seen. */
function toWindow(excerpt: Excerpt, width: number, widthOf: WidthOf): Excerpt {
  const marked = fit(show(excerpt.marked), Math.floor(width * 0.6), "start", widthOf);
  const room = width - widthOf(marked);
  const after = marked === show(excerpt.marked) ? show(excerpt.after) : "";
  const before = fit(
    show(excerpt.before),
    room - Math.min(widthOf(after), room >> 1),
    "end",
    widthOf,
  );
  return { before, marked, after: fit(after, room - widthOf(before), "start", widthOf) };
}

function renderFrame(
  report: Framed,
  stream: NodeJS.WriteStream | undefined,
  widthOf: WidthOf,
): string {
  const { file, line, column, help } = report;
  const colors = colorsFor(stream);
  const tint = report.severity === "error" ? colors.red : colors.yellow;
  const number = String(line ?? "");
  const margin = " ".repeat(number.length);
  const bar = colors.blue(`${margin} |`);
  const columns = (isTerminal(stream) && stream?.columns) || DEFAULT_WIDTH;
  const width = Math.max(MIN_WIDTH, Math.min(columns, 2 * DEFAULT_WIDTH) - number.length - 3);
  const { before, marked, after } = toWindow(report.excerpt ?? NO_EXCERPT, width, widthOf);
  const lines = [
    colors.bold(`${titleOf(report, colors)}: ${printable(report.message)}`),
    file && `${margin}${colors.blue("-->")} ${printable(file)}:${line}:${column}`,
    bar,
    `${colors.blue(`${number} |`)} ${before}${marked}${after}`.trimEnd(),
    `${bar} ${" ".repeat(widthOf(before))}${tint("^".repeat(widthOf(marked) || 1))}`,
    help && `${margin} ${colors.blue("=")} ${colors.bold("help")}: ${printable(help)}`,
  ];
  return `${lines.filter(Boolean).join("\n")}\n\n`;
}

/** Loads the widths of characters only if one of these reports needs them. */
export async function frameRenderer(
  reports: readonly Framed[],
  stream: NodeJS.WriteStream | undefined,
): Promise<(report: Framed) => string> {
  const isWide = reports.some(({ excerpt }) =>
    NON_ASCII.test(Object.values(excerpt ?? NO_EXCERPT).join("")),
  );
  const measure = isWide ? (await import("string-width")).default : undefined;
  const widthOf: WidthOf = (text) =>
    measure && NON_ASCII.test(text) ? measure(text) : text.length;
  return (report) => renderFrame(report, stream, widthOf);
}
