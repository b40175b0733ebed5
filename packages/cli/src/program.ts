import { KIND_NAMES } from "@uri-template-lint/documents/internal";
import { BASELINE_NAME, CONFIGURABLE_RULES } from "@uri-template-lint/engine";
import { Command, InvalidArgumentError, Option } from "commander";
import { version } from "../package.json";
import type { LintFlags } from "./commands/flags.ts";
import { lint } from "./commands/lint.ts";
import type { CheckFlags, MatchFlags } from "./commands/template.ts";
import { FORMAT_NAMES } from "./report/formats.ts";

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Give a whole number, such as 0.");
  return Number(text);
}

function levelOption(description: string): Option {
  return new Option("--level <1-4>", description).argParser((text) => {
    if (!/^[1-4]$/.test(text)) throw new InvalidArgumentError("RFC 6570 has levels 1 to 4.");
    return Number(text);
  });
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function rulesByDefault(severity: string): string {
  const ids = CONFIGURABLE_RULES.filter((rule) => rule.defaultSeverity === severity).map(
    ({ id }) => id,
  );
  const lines = ids.join(", ").match(/\S.{0,68}(?:,|$)/g) ?? [];
  return `  ${severity.padEnd(7)}${lines.join(`\n${" ".repeat(9)}`)}`;
}

const subcommands = (): Promise<typeof import("./commands/template.ts")> =>
  import("./commands/template.ts");

const epilogue = (): string => `
Rules, by default severity:
${["error", "warn", "off"].map(rulesByDefault).join("\n")}

Exit codes:
  0  no errors
  1  errors found, or more warnings than --max-warnings
  2  bad usage, a file that could not be checked, or nothing to check

Examples:
  uri-template-lint openapi.yaml schemas "responses/**/*.json"
  uri-template-lint --rule path-ambiguous=warn --format sarif --output report.sarif
  uri-template-lint check '/users/{id}{?sort-by}'
  uri-template-lint expand '/users/{id}{?tag*}' id=7 tag=a tag=b
  uri-template-lint match '/users/{id}{?page}' '/users/7?page=2'`;

export async function runProgram(args: readonly string[]): Promise<number> {
  let outcome: Promise<number> | number = 0;
  const program = new Command("uri-template-lint")
    .exitOverride()
    .configureHelp({ minWidthToWrap: 30 })
    .enablePositionalOptions()
    .showHelpAfterError("Run with --help to see the usage.");

  program
    .description(
      "Checks the URI Templates in OpenAPI, AsyncAPI, JSON Schema, HAL, MCP and other files.",
    )
    .usage("[options] [paths...]\n       uri-template-lint <command> [options]")
    .argument(
      "[paths...]",
      `files, folders, quoted globs ("!" excludes), or "-" for standard input (default: .)`,
    )
    .addOption(
      new Option("-f, --format <name>", "report format").choices(FORMAT_NAMES).default("pretty"),
    )
    .option("-o, --output <file>", "write the report to a file")
    .option("-q, --quiet", "report errors only")
    .option("--max-warnings <count>", "exit with 1 above this many warnings", wholeNumber)
    .option("--fix", "apply the safe suggestions to the files")
    .option("--unsafe", "with --fix, also apply those that may change the meaning")
    .option("--rule <id=severity>", "set a rule to error, warn or off (repeatable)", collect)
    .addOption(levelOption("report templates above this RFC 6570 level"))
    .addOption(new Option("--kind <kind>", "read each file as this kind").choices(KIND_NAMES))
    .option("--ignore-unknown", "pass over named files of no known kind, even if none is left")
    .option("-c, --config <file>", "configuration (default: uri-template-lint.config.{json,yaml})")
    .option("--no-config", "use no configuration file")
    .option("--update-baseline", "accept today's findings, so that only new ones are reported")
    .option("--baseline <file>", `baseline (default: ${BASELINE_NAME})`)
    .option("--no-baseline", "report the accepted findings too")
    .option("--list", "list every template that is found, and check nothing")
    .option("--explain <name>", "show the page of a rule or a diagnostic code")
    .version(version, "-v, --version", "show the version")
    .helpOption("-h, --help", "show this help")
    .addHelpText("after", epilogue)
    .action((paths: string[], flags: LintFlags) => {
      const { explain: name } = flags;
      outcome =
        name === undefined
          ? lint(paths, flags)
          : import("./commands/explain.ts").then(({ explain }) => explain(name));
    });

  program
    .command("check")
    .description("explain one template's faults, or show its level and variables")
    .argument("<template>")
    .addOption(levelOption("the highest RFC 6570 level to accept"))
    .option("--reserved-operators", "accept the operators = , ! @ |")
    .addOption(new Option("-f, --format <name>", "output format").choices(["pretty", "json"]))
    .action((template: string, flags: CheckFlags) => {
      outcome = subcommands().then(({ check }) => check(template, flags));
    });

  program
    .command("expand")
    .description("print the URI that a template gives for some values")
    .argument("<template>")
    .argument("[values...]", "name=value (repeat a name for a list), or a JSON object")
    .option("--strict", "fail on a variable with no value")
    .action((template: string, values: string[], flags: { strict?: boolean }) => {
      outcome = subcommands().then(({ expand }) => expand(template, values, flags));
    });

  program
    .command("match")
    .description("print, as JSON, the values that a URI gives a template's variables")
    .argument("<template>")
    .argument("<uri>")
    .option("--ignore-unknown-query", "pass over query parameters that the template lacks")
    .option("--span-segments", "let {path*} take several segments")
    .action((template: string, uri: string, flags: MatchFlags) => {
      outcome = subcommands().then(({ match }) => match(template, uri, flags));
    });

  program.parse(args, { from: "user" });
  return await Promise.resolve(outcome);
}
