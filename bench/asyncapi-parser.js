// Compares our findings about channels and servers with those of AsyncAPI's own parser: on the
// documents in the given folders, and on copies with one fault each.
import console from "node:console";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import process from "node:process";
import { Parser } from "@asyncapi/parser";
import { load } from "js-yaml";
import { detectKind, lintDocument } from "../packages/documents/dist/index.mjs";
import { printTable } from "./support.js";

const THEIR_RULES = /channel-(?:parameters|no-query|no-empty)|server-(?:variables|no-empty)/;
const OUR_RULES = /^(?:channel|server)-/;

function read(file) {
  try {
    return load(readFileSync(file, "utf8"));
  } catch {
    return undefined;
  }
}

function referencesIn(value) {
  if (typeof value !== "object" || value === null) return [];
  return [value.$ref, ...Object.values(value).flatMap(referencesIn)].filter(
    (reference) => typeof reference === "string",
  );
}

/** Their parser would fetch a remote reference, so a document that leads to one is left out. */
function isLocal(file, seen = new Set()) {
  if (seen.has(file)) return true;
  seen.add(file);
  const value = read(file);
  const addresses = referencesIn(value).map((reference) => reference.split("#")[0]);
  return (
    value !== undefined &&
    addresses.filter(Boolean).every((address) => {
      const target = resolve(dirname(file), address);
      return !/:|^\/\//.test(address) && existsSync(target) && isLocal(target, seen);
    })
  );
}

const parser = new Parser();

async function judge(value, file) {
  const loadFile = (address, from) => {
    const target = resolve(dirname(from), address);
    return { file: target, value: read(target) };
  };
  const ours = lintDocument(value, { file, load: loadFile }).findings;
  const theirs = await parser.validate(JSON.stringify(value), { source: file });
  return {
    ours: ours.filter(({ rule }) => OUR_RULES.test(rule)).map((f) => `${f.rule} ${f.pointer}`),
    theirs: theirs
      .filter(({ code }) => THEIR_RULES.test(code))
      .map(({ code, path }) => `${code} /${path.join("/")}`),
    isInvalid: theirs.some(({ severity }) => severity === 0),
  };
}

/** Rewrites the address of the first channel that has parameters, or that has none. */
function editChannel(hasNames, edit) {
  return (document) => {
    const isKey = String(document.asyncapi).startsWith("2");
    for (const [key, channel] of Object.entries(document.channels ?? {})) {
      const address = isKey ? key : channel?.address;
      if (typeof address !== "string" || !channel || channel.$ref) continue;
      if (address.includes("{") !== hasNames) continue;
      const edited = edit(address, channel);
      if (isKey) Reflect.deleteProperty(document.channels, key);
      if (isKey) document.channels[edited] = channel;
      else channel.address = edited;
      return true;
    }
    return false;
  };
}

function editServer(edit) {
  return (document) => {
    const server = Object.values(document.servers ?? {}).find((one) => one?.url ?? one?.host);
    const key = server?.url ? "url" : "host";
    if (server) server[key] = edit(server[key], server);
    return server !== undefined;
  };
}

const CHANGES = {
  "misspelt parameter": editChannel(true, (address) => address.replace("}", "x}")),
  "name with no parameters": editChannel(false, (address) => `${address}/{extra}`),
  "parameter with no names": editChannel(true, (address) => address.replace(/[{}]/g, "")),
  // eslint-disable-next-line uri-template/valid-template -- broken on purpose
  "unclosed brace": editChannel(false, (address) => `${address}/{extra`),
  query: editChannel(false, (address) => `${address}?a=1`),
  "undeclared server variable": editServer((url) => `${url}{extra}`),
  "unused server variable": editServer((url, server) => {
    server.variables = { ...server.variables, extra: { default: "a" } };
    return url;
  }),
  "no fault: MQTT's #": editChannel(false, (address) => `${address}/#`),
};

const documents = process.argv
  .slice(2)
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((file) => /\.(?:json|ya?ml)$/.test(file) && read(file)?.asyncapi)
  .map((file) => resolve(file))
  .filter((file) => detectKind(read(file)) === "asyncapi");
const local = documents.filter((file) => isLocal(file));
console.log(`${documents.length} documents, ${local.length} with local references only\n`);

const tallies = new Map();
for (const file of local) {
  const { ours, theirs, isInvalid } = await judge(read(file), file);
  if (ours.length + theirs.length > 0) console.log(file, { ours, theirs }, "\n");
  if (ours.length + theirs.length > 0 || isInvalid) continue;
  for (const [name, change] of Object.entries(CHANGES)) {
    const value = read(file);
    if (!change(value)) continue;
    const verdict = await judge(value, file);
    const label = `${String(value.asyncapi)[0]}.x, ${name}`;
    const [copies, byUs, byThem] = tallies.get(label) ?? [0, 0, 0];
    const theyReport = verdict.theirs.length > 0 || verdict.isInvalid;
    tallies.set(label, [copies + 1, byUs + Math.sign(verdict.ours.length), byThem + theyReport]);
  }
}
printTable("Copies with one change, and how many are reported", [
  ["Change", "Copies", "Ours", "Parser"],
  ...[...tallies].sort().map(([label, counts]) => [label, ...counts.map(String)]),
]);
