// The last step of the build.
import { writeFileSync } from "node:fs";
import { CONFIG_SCHEMA } from "@uri-template-lint/engine";

writeFileSync("config.schema.json", `${JSON.stringify(CONFIG_SCHEMA, undefined, 2)}\n`);
