// The engine with its libraries built in, for a host that cannot load them on demand.
import ignore from "ignore";
import * as yaml from "js-yaml";
import * as jsonc from "jsonc-parser";
import picomatch from "picomatch";
import { type Libraries, useLibraries } from "./libraries.ts";

const LIBRARIES: Libraries = { ignore, "js-yaml": yaml, "jsonc-parser": jsonc, picomatch };

useLibraries((name) => LIBRARIES[name]);

export * from "./index.ts";
