// The documents of the test suite, in JSON and in YAML's two styles.
import { dump } from "js-yaml";
import { expect, it } from "vitest";
import { readAllCases } from "../../../test-suite/test/support/cases.ts";
import { findings, folderWith } from "../../../test-suite/test/support/hosts.ts";
import { startEditor } from "./editor.ts";

const documents = readAllCases("documents")
  .filter((entry) => entry.document && entry.findings.length > 0)
  .map(({ document }) => document);

it.each([
  ["JSON", "json", (value) => JSON.stringify(value, null, 2)],
  ["block YAML", "yaml", (value) => dump(value)],
  ["flow YAML", "yaml", (value) => dump(value, { flowLevel: 1 })],
])(
  "in %s, diagnostics are the command's findings, and markers silence them all",
  { timeout: 300_000 },
  async (_, ending, write) => {
    const files = Object.fromEntries(
      documents.map((value, index) => [`${index}.${ending}`, write(value)]),
    );
    const folder = folderWith(files);
    const expected = findings(folder);
    expect(expected.length).toBeGreaterThan(100);
    const editor = await startEditor(folder);

    for (const name of Object.keys(files)) {
      editor.open(name);
      let diagnostics = await editor.diagnostics(name);
      expect(
        diagnostics.map(({ code, range: { start, end } }) => [
          code,
          start.line,
          start.character,
          end.line,
          end.character,
        ]),
        files[name],
      ).toEqual(
        expected
          .filter(({ file }) => file === name)
          .map(({ rule, line, column, endLine, endColumn }) => [
            rule,
            line - 1,
            column - 1,
            endLine - 1,
            endColumn - 1,
          ]),
      );
      for (let left = diagnostics.length; diagnostics.length > 0; left--) {
        const actions = await editor.actions(name, diagnostics[0].range);
        const marker = actions.find(({ title }) => title.startsWith("Ignore"));
        expect(marker, editor.text(name)).toBeDefined();
        editor.run(name, marker);
        diagnostics = await editor.diagnostics(name);
        expect(diagnostics.length, editor.text(name)).toBeLessThan(left);
      }
      editor.close(name);
    }
    expect(editor.messages).toEqual([]);
  },
);
