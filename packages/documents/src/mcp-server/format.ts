// The `server.json` that describes a server to the MCP registry.
import { defineFormat } from "../core/format.ts";
import { listOf, objectOf } from "../core/node-types.ts";
import { child, isString, items, member, type Node } from "../core/node.ts";
import { isReference } from "../core/references.ts";
import { valueOf } from "../core/site.ts";
import type { Walk } from "../core/walk.ts";
import { findUndeclared, toUse } from "../shared/names.ts";
import { readPlaceholders } from "../shared/placeholders.ts";
import { serverUrl } from "../shared/servers/rules/server-url.ts";
import { plainServerUrlSite, unquotedServerUrlSite } from "../shared/servers/sites.ts";
import { readVariables } from "../shared/servers/variables.ts";
import { findToolPlaceholders, outside } from "../shared/tool-placeholders.ts";
import { findUnquoted } from "../shared/unquoted.ts";
import { declaredVariables } from "../shared/variables/rules/declared-variables.ts";
import { type Declarations, variablesSite } from "../shared/variables/sites.ts";

/** The schemas before September 2025 have underscores. */
const INPUT_LISTS = [
  "environmentVariables",
  "packageArguments",
  "runtimeArguments",
  "environment_variables",
  "package_arguments",
  "runtime_arguments",
];
const INPUT_NAMES = ["name", "valueHint", "value_hint"];

interface Inputs extends Pick<Declarations, "where" | "howToDeclare"> {
  readonly variables: ReadonlyMap<string, Node> | undefined;
  /** They are there for this URL alone. */
  readonly areOwn: boolean;
}

function visitUrl(node: Node, { variables, areOwn, ...wording }: Inputs, walk: Walk): void {
  const unquoted = findUnquoted(node);
  if (unquoted) walk.emit(unquotedServerUrlSite, unquoted);
  if (!isString(node)) return;
  const url = valueOf(node);
  const template = readPlaceholders(url.text, { title: "server.json" });
  walk.emit(plainServerUrlSite, { url, template, variables });
  const foreign = findToolPlaceholders(url.text, variables);
  const uses = template.fault ? undefined : outside(template.placeholders, foreign).map(toUse);
  const declarations = { ...wording, scopes: variables && [variables], spell: String };
  walk.emit(variablesSite, {
    templates: [{ text: url, uses, declarations }],
    own: areOwn && foreign.length === 0 ? variables : undefined,
  });
}

/**
 * The `value` of a header, an argument or an environment variable. Braces that name no variable
 * stay as they are, as in JSON, so only a variable's near spelling counts as a name.
 */
function visitInput(input: Node, walk: Walk): void {
  const node = child(input, "value");
  if (!isString(node)) return;
  const variables = readVariables(input, walk);
  if (!variables?.size) return;
  const written = Array.from(node.value.matchAll(/\{([^{}]+)\}/g), ({ 1: name = "", index }) =>
    toUse({ name, start: index, end: index + name.length + 2 }),
  );
  const uses = [
    ...written.filter(({ name }) => variables.has(name)),
    ...findUndeclared(written, [variables]).filter(({ meant }) => meant !== undefined),
  ];
  const declarations = {
    scopes: [variables],
    where: `among this input's "variables"`,
    howToDeclare: `Add it to "variables".`,
    spell: String,
  };
  walk.emit(variablesSite, {
    templates: [{ text: valueOf(node), uses, declarations }],
    own: variables,
  });
}

function visitInputs(holder: Node, keys: readonly string[], walk: Walk): void {
  for (const input of keys.flatMap((key) => items(child(holder, key)))) visitInput(input, walk);
}

const remote = objectOf(
  () => ({}),
  (node, walk) => {
    visitInputs(node, ["headers"], walk);
    const variables = readVariables(node, walk);
    // A header's value may use a variable that the URL does not.
    const areOwn = !items(child(node, "headers")).some(({ value }) => {
      const text = member(value, "value");
      return typeof text === "string" && text.includes("{");
    });
    const where = `among this remote's "variables"`;
    const howToDeclare = `Add it to "variables", so that clients ask for its value.`;
    visitUrl(child(node, "url"), { variables, areOwn, where, howToDeclare }, walk);
  },
);

function readInputs(node: Node): Map<string, Node> | undefined {
  const lists = INPUT_LISTS.map((key) => child(node, key));
  const inputs = lists.flatMap(items);
  if ([...lists, ...inputs].some(isReference)) return undefined;
  const names = inputs.flatMap((input) => INPUT_NAMES.map((key) => child(input, key)));
  return new Map(names.filter(isString).map((name) => [name.value, name]));
}

const serverPackage = objectOf(
  () => ({}),
  (node, walk) => {
    const inputs = {
      variables: readInputs(node),
      areOwn: false,
      where: "an argument or an environment variable of this package",
      howToDeclare: `Add one with this "name", or an argument with this "valueHint".`,
    };
    visitUrl(child(child(node, "transport"), "url"), inputs, walk);
    visitInputs(child(node, "transport"), ["headers"], walk);
    visitInputs(node, INPUT_LISTS, walk);
  },
);

export const mcpServerFormat = defineFormat({
  kind: "mcp-server",
  markers: ["modelcontextprotocol.io"],
  recognises: ({ value }) => {
    const schema = member(value, "$schema");
    const path = /^https?:\/\/(?:static\.)?modelcontextprotocol\.io(\/.*)/;
    return (
      typeof schema === "string" &&
      /\/server(?:\.schema)?\.json#?$/.test(path.exec(schema)?.[1] ?? "")
    );
  },
  rootType: objectOf(() => ({ remotes: listOf(remote), packages: listOf(serverPackage) })),
  rules: [serverUrl, declaredVariables],
});
