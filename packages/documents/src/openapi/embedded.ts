import type { Embedding } from "../core/embedding.ts";
import { isMembers, member, type Node } from "../core/node.ts";
import { hideIntrinsics } from "../shared/intrinsics.ts";
import { openApiFormat } from "./format.ts";
import { openApiVersion } from "./version.ts";

/** A version alone may be that of a dependency named `swagger`. */
const SECTIONS = ["paths", "x-ms-paths", "webhooks", "components", "info"];

/** API Gateway gives each API these two models, so a description in its template may omit them. */
function providedModels({ key, value }: Node): string[] {
  if (key !== "DefinitionBody" && key !== "Body") return [];
  return [["components", "schemas"], ["definitions"]].flatMap((place) =>
    ["Empty", "Error"]
      .map((name) => [...place, name])
      .filter((path) => path.reduce(member, value) === undefined)
      .map((path) => `#/${path.join("/")}`),
  );
}

export const embeddedOpenApi: Embedding<"openapi"> = {
  format: openApiFormat,
  keys: ["openapi", "swagger"],
  recognises: ({ value }) =>
    openApiVersion(value) !== undefined &&
    (SECTIONS.some((name) => isMembers(value[name])) || Array.isArray(value.servers)),
  prepare: (node) => hideIntrinsics(node.value, providedModels(node)),
};
