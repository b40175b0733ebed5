export { advise } from "./advise.ts";
export { UriTemplateError } from "./error.ts";
export { expand, expandLenient } from "./expand/text.ts";
export { fromRoute } from "./from-route.ts";
export { isValid } from "./is-valid.ts";
export type { VariableNames } from "./literal-types.ts";
export { matchAll } from "./match/match-all.ts";
export { parse, uriTemplate } from "./parse.ts";
export type { Template } from "./template.ts";
export type {
  Diagnostic,
  DiagnosticCode,
  ExpandOptions,
  Expression,
  Level,
  Literal,
  Match,
  MatchedValue,
  MatchOptions,
  Operator,
  Options,
  Part,
  Span,
  Suggestion,
  Value,
  Values,
  VariableSpec,
} from "./types.ts";
export { validate } from "./validate.ts";
