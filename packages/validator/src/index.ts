export { advise } from "./advise.ts";
export { UriTemplateError } from "./error.ts";
export { isValid } from "./is-valid.ts";
export { parse } from "./parse.ts";
export type { Template } from "./template.ts";
export type {
  Diagnostic,
  DiagnosticCode,
  Expression,
  Level,
  Literal,
  Operator,
  Options,
  Part,
  Span,
  Suggestion,
  VariableSpec,
} from "./types.ts";
export { validate } from "./validate.ts";
