import type { Embedding } from "../core/embedding.ts";
import { isMembers } from "../core/node.ts";
import { hideIntrinsics } from "../shared/intrinsics.ts";
import { openApiFormat } from "./format.ts";
import { openApiVersion } from "./version.ts";

/** A version alone may be that of a dependency named `swagger`. */
const SECTIONS = ["paths", "x-ms-paths", "webhooks", "components", "info"];

export const embeddedOpenApi: Embedding<"openapi"> = {
  format: openApiFormat,
  keys: ["openapi", "swagger"],
  recognises: ({ value }) =>
    openApiVersion(value) !== undefined &&
    (SECTIONS.some((name) => isMembers(value[name])) || Array.isArray(value.servers)),
  prepare: hideIntrinsics,
};
