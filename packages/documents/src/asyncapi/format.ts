import type { Embedding } from "../core/embedding.ts";
import { defineFormat } from "../core/format.ts";
import { isMembers } from "../core/node.ts";
import { formatMismatch } from "../json-schema/rules/format-mismatch.ts";
import { formatSpelling } from "../json-schema/rules/format-spelling.ts";
import { runtimeExpression } from "../shared/expressions/rules/runtime-expression.ts";
import { hideIntrinsics } from "../shared/intrinsics.ts";
import { serverUrl } from "../shared/servers/rules/server-url.ts";
import { serverVariableAdvice } from "../shared/servers/rules/server-variable-advice.ts";
import { serverVariables } from "../shared/servers/rules/server-variables.ts";
import { templateRules } from "../shared/templates/index.ts";
import { asyncApiDocument } from "./node-types.ts";
import { channelParameters } from "./rules/channel-parameters.ts";
import { channelQueryOrFragment } from "./rules/channel-query-or-fragment.ts";
import { channelSyntax } from "./rules/channel-syntax.ts";
import { asyncApiMajor } from "./version.ts";

export const asyncApiFormat = defineFormat({
  kind: "asyncapi",
  markers: ["asyncapi"],
  recognises: ({ value }) => asyncApiMajor(value) !== undefined,
  rootType: asyncApiDocument,
  rules: [
    ...templateRules,
    channelSyntax,
    channelParameters,
    channelQueryOrFragment,
    serverUrl,
    serverVariables,
    serverVariableAdvice,
    runtimeExpression,
    formatMismatch,
    formatSpelling,
  ],
});

export const embeddedAsyncApi: Embedding<"asyncapi"> = {
  format: asyncApiFormat,
  keys: ["asyncapi"],
  // A version alone may be that of a dependency.
  recognises: ({ value }) =>
    asyncApiMajor(value) !== undefined &&
    [value.channels, value.servers, value.info].some(isMembers),
  prepare: ({ value }) => hideIntrinsics(value),
};
