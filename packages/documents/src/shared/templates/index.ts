import { templateLevel } from "./rules/template-level.ts";
import { templateSuspicious } from "./rules/template-suspicious.ts";
import { templateSyntax } from "./rules/template-syntax.ts";

/** The rules for every format that has RFC 6570 templates. */
export const templateRules = [templateSyntax, templateSuspicious, templateLevel];
