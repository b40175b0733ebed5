import { defineFormat } from "../core/format.ts";
import { runtimeExpression } from "../shared/expressions/rules/runtime-expression.ts";
import { serverUrl } from "../shared/servers/rules/server-url.ts";
import { serverVariableAdvice } from "../shared/servers/rules/server-variable-advice.ts";
import { serverVariables } from "../shared/servers/rules/server-variables.ts";
import { templateRules } from "../shared/templates/index.ts";
import { openApiDocument } from "./node-types.ts";
import { expressionSource } from "./rules/expression-source.ts";
import { linkParameters } from "./rules/link-parameters.ts";
import { linkTarget } from "./rules/link-target.ts";
import { parameterDuplicate } from "./rules/parameter-duplicate.ts";
import { parameterSerialization } from "./rules/parameter-serialization.ts";
import { parameterStyle } from "./rules/parameter-style.ts";
import { pathAmbiguous } from "./rules/path-ambiguous.ts";
import { pathCharacters } from "./rules/path-characters.ts";
import { pathForeignSyntax } from "./rules/path-foreign-syntax.ts";
import { pathIdentical } from "./rules/path-identical.ts";
import { pathParameters } from "./rules/path-parameters.ts";
import { pathPortableName } from "./rules/path-portable-name.ts";
import { pathQueryOrFragment } from "./rules/path-query-or-fragment.ts";
import { pathRepeatedName } from "./rules/path-repeated-name.ts";
import { pathSyntax } from "./rules/path-syntax.ts";
import { serverExpansion } from "./rules/server-expansion.ts";
import { serverTrailingSlash } from "./rules/server-trailing-slash.ts";
import { openApiVersion } from "./version.ts";

export const openApiFormat = defineFormat({
  kind: "openapi",
  markers: ["openapi", "swagger"],
  recognises: ({ value }) => openApiVersion(value) !== undefined,
  rootType: openApiDocument,
  rules: [
    ...templateRules,
    pathSyntax,
    pathCharacters,
    pathQueryOrFragment,
    pathForeignSyntax,
    pathParameters,
    pathRepeatedName,
    pathIdentical,
    pathAmbiguous,
    pathPortableName,
    serverUrl,
    serverVariables,
    serverVariableAdvice,
    serverExpansion,
    serverTrailingSlash,
    runtimeExpression,
    linkTarget,
    linkParameters,
    expressionSource,
    parameterDuplicate,
    parameterStyle,
    parameterSerialization,
  ],
});
