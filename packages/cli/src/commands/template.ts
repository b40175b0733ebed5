// The subcommands, which work on one template given at the prompt.
import { isMembers } from "@uri-template-lint/documents/internal";
import { Refusal } from "@uri-template-lint/engine";
import {
  advise,
  type Diagnostic,
  type MatchOptions,
  type Options,
} from "@uri-template-lint/validator";
import { parse, UriTemplateError, validate } from "@uri-template-lint/validator";
import { quote } from "@uri-template-lint/validator/internal";
import { EXIT, reasonOf } from "../outcome.ts";
import { complain, print, toJson } from "../report/terminal.ts";

export interface CheckFlags extends Options {
  format?: "pretty" | "json";
}

export type MatchFlags = Pick<MatchOptions, "ignoreUnknownQuery" | "spanSegments">;

export async function framesFor(
  text: string,
  diagnostics: readonly Diagnostic[],
  severity: "error" | "warn",
  stream: NodeJS.WriteStream,
): Promise<string> {
  const { frameRenderer } = await import("../report/frame.ts");
  const frames = diagnostics.map(({ code, message, help, start, end }) => {
    const [before, marked, after] = [text.slice(0, start), text.slice(start, end), text.slice(end)];
    const excerpt = { before, marked, after };
    return { rule: code, severity, message, help, excerpt };
  });
  return frames.map(await frameRenderer(frames, stream)).join("");
}

export async function check(text: string, flags: CheckFlags): Promise<number> {
  const diagnostics = validate(text, flags);
  const template = diagnostics.length === 0 ? parse(text, flags) : undefined;
  const advice = template ? advise(text) : [];
  const { level, variables } = template ?? {};
  if (flags.format === "json") {
    await print(toJson({ valid: template !== undefined, level, variables, diagnostics, advice }));
  } else if (variables) {
    const names = variables.length > 0 ? `Variables: ${variables.join(", ")}.` : "No variables.";
    const frames = await framesFor(text, advice, "warn", process.stdout);
    await print(`${frames}Valid, level ${level}. ${names}\n`);
  } else {
    await print(await framesFor(text, diagnostics, "error", process.stdout));
  }
  return template ? EXIT.clean : EXIT.errors;
}

function readJsonValues(text: string): [string, unknown][] {
  try {
    const values: unknown = JSON.parse(text);
    return isMembers(values) ? Object.entries(values) : [];
  } catch (error) {
    throw new Refusal(`${quote(text)} is not JSON: ${reasonOf(error)}.`);
  }
}

function readValues(args: readonly string[]): Map<string, unknown> {
  const values = new Map<string, unknown>();
  for (const arg of args) {
    const equals = arg.indexOf("=");
    if (arg.trimStart().startsWith("{")) {
      for (const [name, value] of readJsonValues(arg)) values.set(name, value);
    } else if (equals > 0) {
      const [name, value] = [arg.slice(0, equals), arg.slice(equals + 1)];
      values.set(name, values.has(name) ? [values.get(name), value].flat() : value);
    } else {
      throw new Refusal(`Give each value as name=value or in a JSON object, not as ${quote(arg)}.`);
    }
  }
  return values;
}

/** Standard output carries only the result, so faults go to standard error. */
async function explainFaults(text: string, action: () => Promise<number>): Promise<number> {
  try {
    return await action();
  } catch (error) {
    if (!(error instanceof UriTemplateError)) throw error;
    process.stderr.write(await framesFor(text, error.diagnostics, "error", process.stderr));
    return EXIT.errors;
  }
}

export function expand(text: string, args: string[], flags: { strict?: boolean }): Promise<number> {
  return explainFaults(text, async () => {
    const values = readValues(args);
    const template = parse(text);
    for (const name of values.keys()) {
      if (!template.variables.includes(name)) complain(`The template has no ${quote(name)}.`);
    }
    await print(`${template.expand(values, flags)}\n`);
    return EXIT.clean;
  });
}

export function match(text: string, uri: string, flags: MatchFlags): Promise<number> {
  return explainFaults(text, async () => {
    const transform = (value: unknown): unknown =>
      value instanceof Map ? Object.fromEntries(value) : value;
    const values = parse(text).match(uri, { ...flags, transform });
    if (values) await print(toJson(values));
    else complain(`${quote(uri)} does not match ${quote(text)}.`);
    return values ? EXIT.clean : EXIT.errors;
  });
}
