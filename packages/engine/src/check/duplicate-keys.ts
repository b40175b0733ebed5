// The rule `duplicate-key`, which needs the text: the parsed value has lost the first of the two.
import { child, isSilenced, locate, type Node } from "@uri-template-lint/documents/internal";
import { quote } from "@uri-template-lint/validator/internal";
import { DUPLICATE_KEY } from "../config/rules.ts";
import type { Source } from "../files/source.ts";
import type { Syntax } from "../syntax/types.ts";
import type { Described } from "./reports.ts";

export function findDuplicateKeys(
  map: Node,
  { documents, lines }: Source,
): Omit<Described, "severity">[] {
  let syntax: Syntax | undefined = documents[0]?.syntax;
  if (!syntax?.hiddenKeys) return [];
  for (const key of locate(map).path) syntax = syntax?.member(String(key))?.value;

  // Of three equal keys, the two that are lost make one finding.
  const firsts = new Map(syntax?.hiddenKeys?.().toReversed());
  return [...firsts].flatMap(([name, first]) => {
    // JSON has no comments, so people write several under one key.
    if (/^(?:\/\/|[#$_]?comments?$|x-)/.test(name) || isSilenced(child(map, name), DUPLICATE_KEY))
      return [];
    return {
      ...locate(child(map, name)),
      target: "key",
      rule: DUPLICATE_KEY,
      message: `${quote(name)} is in this map already, and its entry on line ${lines.range(first).line} is lost.`,
      help: "Merge the entries, or rename one.",
    } as const;
  });
}
