// Pieces that the other workspaces inline at build time. This entry is not published.
export { explainLiteral, explainPercent } from "./diagnose/literal.ts";
export { findClosingBrace } from "./diagnose/braces.ts";
export { guess } from "./diagnose/fault.ts";
export { expressionsOf, variablesOf } from "./read-parts.ts";
export { nearest } from "./nearest.ts";
export { capitalize, characterAt, codePointLabel, mention, quote } from "./quote.ts";
export { scanLiterals, scanPctEncoded } from "./scanner.ts";
export { isVarname, toTriplets, toVarname } from "./spelling.ts";
