import { guess, quote } from "@uri-template-lint/validator/internal";
import type { Node } from "../../core/node.ts";
import {
  atObject,
  atValue,
  defineRule,
  on,
  type Problem,
  type RuleContext,
} from "../../core/rule.ts";
import type { Text } from "../../core/site.ts";
import { placeholdersOf } from "../../shared/placeholders.ts";
import type { ServerSite } from "../../shared/servers/sites.ts";
import { hostSite } from "../paths/sites.ts";
import { fillDefaults, type Slot } from "../servers/fill.ts";
import { findDefect, findPlaceholder } from "../servers/usable.ts";
import { baseUrlSite, oauthUrlSite, serverWithoutUrlSite } from "../sites.ts";

/** A scheme, host and port end well before this. Looking no further keeps the time linear. */
const HEAD_LENGTH = 1000;

function checkLiterals({ url, template }: ServerSite): Problem | undefined {
  for (const literal of template.literals) {
    const found = findPlaceholder(url.text.slice(literal.start, literal.end));
    if (!found) continue;
    const start = literal.start + found.start;
    const at = { start, end: start + found.written.length };
    const meant = `{${found.written.replace(/%7[BD]|[:[\]]/gi, "")}}`;
    return {
      ...at,
      message: `${quote(found.written)} is not OpenAPI's placeholder, so clients send it as it is.`,
      help: `Write ${quote(meant)}, and add it to "variables".`,
      suggestion: guess(at, meant),
    };
  }
  return undefined;
}

function checkValue(name: string, value: Node): Problem | undefined {
  const found = findPlaceholder(String(value.value));
  if (!found) return undefined;
  return {
    start: found.start,
    end: found.start + found.written.length,
    message: `The server keeps ${quote(found.written)}: nothing is filled in within the value of ${quote(name)}.`,
    help: `Give a real value here. A placeholder belongs in "url", with a variable of its own.`,
  };
}

function checkChoice(url: string, { name, start, end }: Slot, choice: Node): Problem | undefined {
  if (start > HEAD_LENGTH) return undefined;
  const value = String(choice.value);
  const other = url.slice(0, start) + value + url.slice(end, end + HEAD_LENGTH);
  const defect = findDefect(other);
  if (!defect) return undefined;
  const message = `With ${quote(value)} for ${quote(name)}, the server's URL is ${quote(other)}, which ${defect.reason}.`;
  return { message, help: defect.help };
}

/** Tries the defaults, and then each other value of an `enum` beside the remaining defaults. */
function checkServer(server: ServerSite, { report }: RuleContext): void {
  const foreign = checkLiterals(server);
  const filled = foreign ? undefined : fillDefaults(server);
  report(server.url, foreign);
  if (!filled) return;
  const { url, slots } = filled;

  let isUsable = true;
  for (const { name, fallback } of slots) {
    const problem = checkValue(name, fallback);
    report(atValue(fallback), problem);
    isUsable &&= !problem;
  }
  if (!isUsable) return;
  const defect = findDefect(url);
  if (defect) {
    const subject =
      slots.length > 0 ? `With its defaults, the server's URL is ${quote(url)}, which` : quote(url);
    report(server.url, { message: `${subject} ${defect.reason}.`, help: defect.help });
    return;
  }
  for (const slot of slots) {
    for (const choice of slot.choices) {
      report(atValue(choice), checkValue(slot.name, choice) ?? checkChoice(url, slot, choice));
    }
  }
}

function checkHost(text: string): Problem | undefined {
  const scheme = /^(?:[a-z]+:)?\/\//i.exec(text)?.[0] ?? "";
  const slash = text.indexOf("/", scheme.length);
  if (scheme === "" && slash < 0) {
    const defect = findDefect(`https://${text}`);
    return defect && { message: `${quote(text)} ${defect.reason}.`, help: defect.help };
  }
  const host = text.slice(scheme.length, slash < 0 ? undefined : slash);
  const path = slash < 0 ? "" : text.slice(slash);
  const moves = [
    ...(scheme.includes(":") ? [`the scheme in "schemes"`] : []),
    ...(path.length > 1 ? [`${quote(path)} in "basePath"`] : []),
  ];
  const extras = [scheme && "a scheme", path && "a path"].filter(Boolean).join(" and ");
  return {
    message: `"host" is only a name and a port, but this one has ${extras}.`,
    help: `Write ${quote(host)}${moves.length > 0 ? `, and put ${moves.join(" and ")}` : ""}.`,
    ...(path.length <= 1 && { suggestion: guess({ start: 0, end: text.length }, host) }),
  };
}

function checkBasePath(text: string): Problem | undefined {
  if (/^[a-z]+:\/\//i.test(text)) {
    const help = `Put the scheme in "schemes" and the host in "host".`;
    return { message: `"basePath" is only a path, but this one is a whole URL.`, help };
  }
  if (text.startsWith("/")) return undefined;
  return {
    message: `"basePath" does not begin with "/", so it runs into the host's name.`,
    help: `Write ${quote(`/${text}`)}.`,
    suggestion: guess({ start: 0, end: 0 }, "/"),
  };
}

function checkHostOrBasePath({ node, text }: Text): Problem | undefined {
  // Braces are a fault of their own, and an empty string does what a missing one does.
  if (text === "" || /[{}]/.test(text)) return undefined;
  const found = findPlaceholder(text);
  if (!found) return node.key === "host" ? checkHost(text) : checkBasePath(text);
  return {
    start: found.start,
    end: found.start + found.written.length,
    message: `Nothing fills in ${quote(found.written)}: OpenAPI 2.0 has no variables in "${node.key}".`,
    help: "Write a real value, or move that part into each path, as a path parameter.",
  };
}

export const serverExpansion = defineRule({
  id: "server-expansion",
  defaultSeverity: "warn",
  description: "A server that gives no usable URL once its variables are filled in.",
  checks: [
    on(baseUrlSite, checkServer),
    on(hostSite, (site, { report }) => report(site, checkHostOrBasePath(site))),
    on(serverWithoutUrlSite, (server, { report }) => {
      const help = `Add one, such as "https://example.org/v1".`;
      report(atObject(server), { message: `This server has no "url".`, help });
    }),
    on(oauthUrlSite, (site, { report }) => {
      const found = placeholdersOf(site.text).find(({ name }) => site.serverVariables.has(name));
      if (!found) return;
      report(site, {
        start: found.start,
        end: found.end,
        message: `The variable ${quote(found.name)} is filled in only in its server's URL, not here.`,
        help: "Write a real URL, or one that is relative to the server's.",
      });
    }),
  ],
});
