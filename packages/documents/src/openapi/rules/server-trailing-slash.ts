import { guess } from "@uri-template-lint/validator/internal";
import { atValue, defineRule, on, type Problem } from "../../core/rule.ts";
import { hostSite } from "../paths/sites.ts";
import { fillDefaults } from "../servers/fill.ts";
import { baseUrlSite } from "../sites.ts";

/** `text` is the part of `url` that it ends with. */
function checkEnd(url: string, text: string): Problem | undefined {
  // "/" alone is OpenAPI's own default.
  if (url === "/" || !text.endsWith("/")) return undefined;
  let start = text.length - 1;
  while (text[start - 1] === "/") start--;
  const at = { start, end: text.length };
  return {
    ...at,
    message: `Each path is appended to this "/", which gives "//".`,
    help: "Remove the slash.",
    suggestion: guess(at, ""),
  };
}

export const serverTrailingSlash = defineRule({
  id: "server-trailing-slash",
  defaultSeverity: "off",
  description: "A server URL that joins its paths with `//`.",
  checks: [
    on(baseUrlSite, (server, { report }) => {
      const { text } = server.url;
      report(server.url, checkEnd(text, text));
      const filled = text.endsWith("}") ? fillDefaults(server) : undefined;
      const name = server.template.placeholders.at(-1)?.name;
      const last = filled?.slots.find((slot) => slot.name === name);
      if (!filled || !last) return;
      const before = filled.url.slice(0, filled.url.length - String(last.fallback.value).length);
      for (const node of [last.fallback, ...last.choices]) {
        const value = String(node.value);
        if (value !== "") report(atValue(node), checkEnd(before + value, value));
        else if (before.endsWith("/") && before !== "/") {
          const message = `With this empty value the URL ends in "/", and each path gives "//".`;
          report(atValue(node), { message, help: `Move the slash from "url" into the values.` });
        }
      }
    }),
    on(hostSite, (site, { report }) => {
      if (site.node.key === "basePath") report(site, checkEnd(site.text, site.text));
    }),
  ],
});
