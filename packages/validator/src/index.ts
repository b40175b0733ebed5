export { advise } from "./advice/advise.ts";
export { UriTemplateError } from "./diagnose/error.ts";
export { validate } from "./diagnose/validate.ts";
export { isValid } from "./grammar/is-valid.ts";
export { createRouter } from "./route/router.ts";
export { expand, expandLenient } from "./template/expand-text.ts";
export { fromRoute } from "./template/from-route.ts";
export { matchAll } from "./template/match-all.ts";
export { parse, uriTemplate } from "./template/parse.ts";
export type { Template } from "./template/template.ts";
export type { Diagnostic, DiagnosticCode, Suggestion } from "./types/diagnostics.ts";
export type { VariableNames } from "./types/literals.ts";
export type { RouteMatch, Router, RouterOptions, RouteValue, RouteValues } from "./types/routes.ts";
export type {
  Expression,
  Level,
  Literal,
  Operator,
  Options,
  Part,
  Span,
  VariableSpec,
} from "./types/syntax.ts";
export type {
  ExpandOptions,
  Match,
  MatchedValue,
  MatchOptions,
  Value,
  Values,
} from "./types/values.ts";
