// Pieces that the other workspaces inline at build time. This entry is not published.
export { findClosingBrace } from "./diagnose/braces.ts";
export { guess } from "./diagnose/fault.ts";
export { explainLiteral, explainPercent } from "./diagnose/literal.ts";
export { scanLiterals, scanPctEncoded } from "./grammar/scanner.ts";
export { isVarname, toTriplets, toVarname } from "./grammar/spelling.ts";
export { nearest } from "./messages/nearest.ts";
export { capitalize, characterAt, codePointLabel, mention, quote } from "./messages/quote.ts";
export { expressionsOf, variablesOf } from "./template/read-parts.ts";
