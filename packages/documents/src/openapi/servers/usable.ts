// Whether a URL with nothing left to fill in can be the base of a request.
import { quote } from "@uri-template-lint/validator/internal";

export interface Defect {
  /** Reads on from the URL, as in `"…" has no host`. */
  readonly reason: string;
  readonly help: string;
}

const ABSOLUTE = /^(?:([a-z][a-z\d+.-]*):)?\/\/([^/?#]*)/i;
const WEB_SCHEME = /^(?:https?|wss?)$/i;
/** A first segment that is a host, and no file such as `api.php`. */
const BARE_HOST =
  /^(?:(?:localhost|\d{1,3}(?:\.\d{1,3}){3}|[\w.-]+\.(?!(?:php|aspx?|cgi|jsp|svc|json|ya?ml|html?|ashx|asmx)\b)[a-z]{2,})(?::\d+)?|[\w-]+:\d+)(?=$|\/)/i;
const PLACEHOLDER =
  /\$?\{+[^{}]*\}+|[{}]|<[^<>/]+>|%7B[\w-]+%7D|(?<=\/):[a-z_][\w-]*(?=$|[/.])|(?<=\/)\[[g-z_][\w-]*\]/i;

/** Another tool's placeholder, or one of OpenAPI's within a value, where none is filled in. */
export function findPlaceholder(text: string): { written: string; start: number } | undefined {
  const match = PLACEHOLDER.exec(text);
  return match ? { written: match[0], start: match.index } : undefined;
}

function parses(url: string): boolean {
  try {
    return new URL(url).href !== "";
  } catch {
    return false;
  }
}

function checkAuthority(scheme: string, authority: string): Defect | undefined {
  const hostAndPort = authority.slice(authority.lastIndexOf("@") + 1);
  const [, host = "", port = ""] = /^(\[.*\]|[^:]*):?(.*)$/s.exec(hostAndPort) ?? [];
  if (WEB_SCHEME.test(host) && hostAndPort.endsWith(":")) {
    return { reason: "has two schemes", help: "Remove one of them." };
  }
  if (!/^\d*$/.test(port) || Number(port) > 65535) {
    return { reason: `has ${quote(port)} for a port`, help: "A port is a number up to 65535." };
  }
  if (host === "" && !WEB_SCHEME.test(scheme)) return undefined;
  if (host === "") return { reason: "has no host", help: "Give it a host's name." };
  if (/^\.|\.\./.test(host) || !parses(`${scheme}://${host}`)) {
    return { reason: `has ${quote(host)} for a host`, help: "Give it a valid host's name." };
  }
  return undefined;
}

/** A relative URL is fine, unless it is an absolute one gone wrong. */
export function findDefect(url: string): Defect | undefined {
  if (/^[a-z]+:(?:\/\/)?:\/\//i.test(url)) {
    const help = `Write the scheme alone, as in "https": the URL has the "://".`;
    return { reason: "repeats the mark after its scheme", help };
  }
  const [, scheme = "https", authority] = ABSOLUTE.exec(url) ?? [];
  if (authority !== undefined) return checkAuthority(scheme, authority);
  if (/^(?:(?:https?|wss?)(?::|\/\/)|[^/]*:\/\/)/i.test(url)) {
    const help = `Begin it with a scheme and "://", as in "https://".`;
    return { reason: "has a broken scheme", help };
  }
  if (!BARE_HOST.test(url)) return undefined;
  const help = `Begin it with a scheme, such as "https://".`;
  return { reason: "has no scheme, so its host is not read as one", help };
}
