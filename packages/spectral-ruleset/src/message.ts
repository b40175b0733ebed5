import type { Finding } from "@uri-template-lint/documents";

/**
 * Spectral fills in `{{name}}` and evaluates `#{{code}}` in a message, the user's own text
 * included. A placeholder for nothing between two closing braces keeps those from matching, and
 * is itself removed, so the text arrives as it was.
 */
function protect(message: string): string {
  return message.replace(/\}(?=\})/g, "}{{nothing}}");
}

/** Spectral has no column within a string and drops results that read alike, hence the offset. */
export function toMessage({ message, help, span, target }: Finding): string {
  const place = span ? `At offset ${span.start}${target === "key" ? " of the key" : ""}: ` : "";
  return protect(`${place}${message}${help === undefined ? "" : ` ${help}`}`);
}
