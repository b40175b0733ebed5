import { basename } from "node:path";
import { dump } from "js-yaml";
import { beforeAll, describe, expect, it } from "vitest";
import { readAllCases } from "./support/cases.ts";
import { findings, projectWith, spectral, toPointer } from "./support/hosts.ts";

const cases = readAllCases("documents").map((entry, index) => ({ ...entry, index }));
const files = Object.fromEntries(
  cases.flatMap(({ document, index }) => [
    [`${index}.json`, document],
    [`${index}.yaml`, dump(document)],
  ]),
);
let byCommand, bySpectral;

beforeAll(() => {
  const folder = projectWith({
    ...files,
    ".spectral.yaml": "extends: [uri-template-lint/spectral]",
  });
  byCommand = findings(folder, Object.keys(files));
  bySpectral = spectral(folder, Object.keys(files));
});

describe.each(["json", "yaml"])("as %s", (extension) => {
  it.each(cases)("$name", ({ index, findings: expected }) => {
    const name = `${index}.${extension}`;
    const own = byCommand.filter(({ file }) => file === name);
    expect(own.map(({ rule, pointer }) => [rule, pointer]).sort()).toEqual(expected.toSorted());

    const others = bySpectral.filter(({ source }) => basename(source) === name);
    const reduce = ({ code, path, message }) => [
      code,
      toPointer(path),
      message.replace(/^At offset.*?: /, ""),
    ];
    expect(others.map(reduce).sort()).toEqual(
      own.map(({ rule, pointer, message, help }) => [rule, pointer, `${message} ${help}`]).sort(),
    );
  });
});
