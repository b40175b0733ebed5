import type { Bound } from "../expand/values.ts";
import { quote } from "../messages/quote.ts";

/** In a valid template, `?` and `#` stand only in a literal or as an operator. */
const QUERY_OR_FRAGMENT = /\{?[?#]|\{&/;

function splitTail(text: string): [path: string, tail: string] {
  const index = text.search(QUERY_OR_FRAGMENT);
  return index < 0 ? [text, ""] : [text.slice(0, index), text.slice(index)];
}

/** Joins the paths of two valid templates with one slash. A query or a fragment stays at the end. */
export function joinPaths(left: string, right: string): string {
  const [leftPath, leftTail] = splitTail(left);
  const [rightPath, rightTail] = splitTail(right);
  if (leftTail !== "" && rightTail !== "") {
    throw new RangeError(
      `Cannot join ${quote(left)} and ${quote(right)}: both have a query or a fragment.`,
    );
  }
  const tail = leftTail + rightTail;
  if (leftPath === "" || rightPath === "") return leftPath + rightPath + tail;

  const rest = rightPath.replace(/^\/+/, "");
  // The slashes of `notes://` and `file:///` are not those of a segment.
  const root = /^[^/]*:\/\/\/?$/.test(leftPath) ? leftPath : undefined;
  let end = leftPath.length;
  while (leftPath[end - 1] === "/") end--;
  const slashed = root ?? `${leftPath.slice(0, end)}/`;
  return (
    (rest.startsWith("{/") && !slashed.endsWith("://") ? slashed.slice(0, -1) : slashed) +
    rest +
    tail
  );
}

function serialise(bound: Bound | undefined, name: string): string | undefined {
  const value = bound?.get(name);
  return JSON.stringify(value instanceof Map ? { pairs: [...value] } : value);
}

export function isSameBound(a: Bound | undefined, b: Bound | undefined): boolean {
  const names = [...(a?.keys() ?? []), ...(b?.keys() ?? [])];
  return names.every((name) => serialise(a, name) === serialise(b, name));
}

export function mergeBound(a: Bound | undefined, b: Bound | undefined): Bound {
  for (const name of a?.keys() ?? []) {
    if (b?.has(name) && serialise(a, name) !== serialise(b, name)) {
      throw new RangeError(`The two templates bind ${quote(name)} to different values.`);
    }
  }
  return new Map([...(a ?? []), ...(b ?? [])]);
}
