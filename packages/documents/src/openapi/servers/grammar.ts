// server-url-template = 1*( literals / server-variable ), with the `literals` of RFC 6570.
import type { Span } from "@uri-template-lint/validator";
import { explainLiteral, scanLiterals } from "@uri-template-lint/validator/internal";
import type { Fault } from "../../core/fault.ts";
import { type Placeholders, readPlaceholders, searchLiterals } from "../../shared/placeholders.ts";
import { findRepeatedName } from "../repeated-name.ts";
import { V3_1_2, V3_2, type Version } from "../version.ts";

function findBadLiteral(url: string, { start, end }: Span): Fault | undefined {
  const stop = scanLiterals(url, start);
  return stop < end ? explainLiteral(url, stop, "a server URL") : undefined;
}

function findVersionFault(url: string, parts: Placeholders, version: Version): Fault | undefined {
  const start = version >= V3_1_2 ? searchLiterals(url, parts.literals, /[?#]/) : -1;
  if (start >= 0) {
    const what = url[start] === "?" ? "query" : "fragment";
    const message = `From OpenAPI 3.1.2, a server URL has no ${what}.`;
    return { start, end: url.length, message, help: `Remove the ${what}.` };
  }
  if (version < V3_2) return undefined;
  if (url !== "") return findRepeatedName(parts.placeholders);
  const help = `Write "/" for the root of the host that serves the description.`;
  return { start: 0, end: 0, message: "From OpenAPI 3.2, a server URL is not empty.", help };
}

export function readServerUrl(url: string, version: Version): Placeholders {
  const parts = readPlaceholders(url, {
    title: "OpenAPI",
    checkLiteral: (literal) => findBadLiteral(url, literal),
  });
  return { ...parts, fault: parts.fault ?? findVersionFault(url, parts, version) };
}
