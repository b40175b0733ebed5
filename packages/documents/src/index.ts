export { detectKind } from "./kinds.ts";
export { lintDocument } from "./lint.ts";
export { rules } from "./rules/index.ts";
export type {
  DocumentKind,
  Finding,
  LintOptions,
  LintResult,
  Loader,
  Location,
  RuleId,
  RuleInfo,
  Severity,
  SourceDocument,
  UnresolvedReference,
} from "./types.ts";
