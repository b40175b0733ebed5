export type { Severity } from "./core/rule.ts";
export type { Loader, Location, SourceDocument, UnresolvedReference } from "./core/source.ts";
export { detectKind, type DocumentKind } from "./formats.ts";
export { lintDocument } from "./lint.ts";
export { listTemplates, type TemplateEntry } from "./list.ts";
export type { TemplateParameter, UnexpressedParameter } from "./openapi/operations/template.ts";
export { type RuleId, type RuleInfo, rules } from "./rules.ts";
export type { Finding, LintOptions, LintResult } from "./types.ts";
