import type { Rule } from "../rule.ts";
import type { RuleInfo } from "../types.ts";
import { formatMismatch } from "./format-mismatch.ts";
import { halCuries } from "./hal-curies.ts";
import { halLink } from "./hal-link.ts";
import { halTemplated } from "./hal-templated.ts";
import { hyperSchemaVariables } from "./hyper-schema-variables.ts";
import { pathAmbiguous } from "./path-ambiguous.ts";
import { pathCharacters } from "./path-characters.ts";
import { pathForeignSyntax } from "./path-foreign-syntax.ts";
import { pathIdentical } from "./path-identical.ts";
import { pathParameters } from "./path-parameters.ts";
import { pathPortableName } from "./path-portable-name.ts";
import { pathQueryOrFragment } from "./path-query-or-fragment.ts";
import { pathRepeatedName } from "./path-repeated-name.ts";
import { pathSyntax } from "./path-syntax.ts";
import { runtimeExpression } from "./runtime-expression.ts";
import { serverUrl } from "./server-url.ts";
import { serverVariableAdvice } from "./server-variable-advice.ts";
import { serverVariables } from "./server-variables.ts";
import { templateLevel } from "./template-level.ts";
import { templateSuspicious } from "./template-suspicious.ts";
import { templateSyntax } from "./template-syntax.ts";

export const RULES: readonly Rule[] = [
  templateSyntax,
  templateSuspicious,
  templateLevel,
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
  runtimeExpression,
  formatMismatch,
  hyperSchemaVariables,
  halLink,
  halTemplated,
  halCuries,
];

/** Every rule with its default severity. */
export const rules: readonly RuleInfo[] = RULES.map(({ id, defaultSeverity, description }) => ({
  id,
  defaultSeverity,
  description,
}));
