// Libraries that most runs never need. A `$ref` is followed in mid-walk, so loading cannot wait.
import { createRequire } from "node:module";

interface Libraries {
  ignore: typeof import("ignore").default;
  "js-yaml": typeof import("js-yaml");
  "jsonc-parser": typeof import("jsonc-parser");
  picomatch: typeof import("picomatch");
  "write-file-atomic": typeof import("write-file-atomic");
}

const load = createRequire(import.meta.url);
const loaded: Partial<Libraries> = {};

export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  return (loaded[name] ??= load(name) as Libraries[Name]);
}
