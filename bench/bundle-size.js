// What a browser bundle pays for each import from the validator.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { here, printTable } from "./support.js";

const rows = [["", "minified bytes", "gzipped"]];
for (const names of ["{ isValid }", "{ validate }", "{ parse }", "*"]) {
  const contents = `export ${names} from "../packages/validator/dist/index.mjs"`;
  const settings = { bundle: true, minify: true, format: "esm", platform: "browser", write: false };
  const { outputFiles } = await build({ stdin: { contents, resolveDir: here(".") }, ...settings });
  const code = outputFiles[0].contents;
  rows.push([names, `${code.length}`, `${gzipSync(code).length}`]);
}
printTable("Bundled for a browser", rows);
