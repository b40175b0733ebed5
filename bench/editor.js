// The time from an edit to its diagnostics, over the protocol, beside a parse of the same file.
import { spawn } from "node:child_process";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { performance } from "node:perf_hooks";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { dump, load } from "js-yaml";
import { parseTree } from "jsonc-parser";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";
import { here, median, printMachine, printTable, readGitHub } from "./support.js";

const SERVER = here("../packages/language-server/bin/uri-template-language-server.js");
const SIZE = 1e6;
const WARM_UP = 10;
const EDITS = 61;

/** GitHub's first paths with the components that they need, until they fill the size. */
function cut(whole, write) {
  const { openapi, info, servers } = whole;
  const part = { openapi, info, servers, paths: {}, components: {} };
  const bring = (value) => {
    for (const [, group, name] of JSON.stringify(value).matchAll(
      /"#\/components\/(\w+)\/([^"/]+)/g,
    )) {
      if ((part.components[group] ??= {})[name]) continue;
      bring((part.components[group][name] = whole.components[group][name]));
    }
  };
  for (const [path, item] of Object.entries(whole.paths)) {
    bring((part.paths[path] = item));
    const text = write(part);
    if (text.length >= SIZE) return text;
  }
}

async function start(name, text) {
  const server = spawn(process.execPath, [SERVER, "--stdio"]);
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const uri = pathToFileURL(join(tmpdir(), name)).href;
  let onPublished;
  connection.onNotification("textDocument/publishDiagnostics", (params) => onPublished(params));
  connection.listen();
  const send = (method, params) =>
    new Promise((resolve) => {
      onPublished = ({ diagnostics }) => resolve(diagnostics.length);
      void connection.sendNotification(`textDocument/${method}`, params);
    });
  await connection.sendRequest("initialize", {
    capabilities: {},
    initializationOptions: { delay: 0 },
  });
  const found = await send("didOpen", { textDocument: { uri, languageId: "", version: 0, text } });
  let version = 0;
  const change = (...contentChanges) =>
    send("didChange", { textDocument: { uri, version: ++version }, contentChanges });
  return { found, change, stop: () => server.kill() };
}

async function timeOf(action) {
  const begin = performance.now();
  await action();
  return performance.now() - begin;
}

/** Each edit adds or removes a brace in the last path that has one, and so a finding. */
async function measure(name, text, parsers) {
  const lines = text.split("\n");
  const line = lines.findLastIndex((one) => /^ +["']?\/.*\}["']?:/.test(one));
  const at = (shift) => ({ line, character: lines[line].lastIndexOf("}") + shift });
  const edits = [
    { range: { start: at(0), end: at(1) }, text: "" },
    { range: { start: at(0), end: at(0) }, text: "}" },
  ];
  const { found, change, stop } = await start(name, text);
  const rounds = [];
  for (let round = 0; round < WARM_UP + EDITS; round++) {
    const times = [
      await timeOf(async () => {
        const added = (await change(edits[round % 2])) - found;
        if (added !== 1 - (round % 2)) throw new Error(`An edit added ${added} findings.`);
      }),
    ];
    for (const parse of Object.values(parsers)) times.push(await timeOf(() => parse(text)));
    rounds.push(times);
  }
  stop();
  const [ours, ...others] = rounds[0].map((_, index) =>
    median(rounds.slice(WARM_UP).map((times) => times[index])),
  );
  return Object.keys(parsers).map((parser, index) => [
    `${name}, ${(text.length / 1e6).toFixed(2)} MB`,
    `${ours.toFixed(1)} ms`,
    `${parser}: ${others[index].toFixed(1)} ms`,
    (ours / others[index]).toFixed(2),
  ]);
}

const github = readGitHub();
const json = cut(github, (value) => JSON.stringify(value, null, 2));
const yaml = cut(github, (value) => dump(value, { noRefs: true }));
printMachine();
printTable("From an edit to its diagnostics", [
  ["File", "Ours", "One parse", "Ratio"],
  ...(await measure("api.yaml", yaml, { "js-yaml": load })),
  ...(await measure("api.json", json, { "JSON.parse": JSON.parse, "jsonc-parser": parseTree })),
]);
