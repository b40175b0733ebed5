import { member } from "@uri-template-lint/documents/internal";
import { quote } from "@uri-template-lint/validator/internal";
import type { Event, Schema, YAMLException } from "js-yaml";
import { library } from "../libraries.ts";
import { MAX_DEPTH, type ParsedDocument, SyntaxFault, tooDeep } from "./types.ts";
import { straighten } from "./yaml-lenient.ts";
import { YamlEvents } from "./yaml-positions.ts";

/** Merging may copy this many keys, or one for each character of a larger file. */
const SPARE_MERGED_KEYS = 100_000;

const OUT_OF_REACH = "tag:unknown";

let schema: Schema | undefined;

/** What `!Sub` or `!include` stands for is as far out of reach as a remote reference. */
function unknowable(): object {
  return { $ref: OUT_OF_REACH };
}

/** Braces in braces, as in `{{id}}`, make a map whose key is a map. */
function toKey(key: unknown): unknown {
  return typeof key === "object" && key !== null ? `{${Object.keys(key).join(",")}}` : key;
}

function createSchema(): Schema {
  const { CORE_SCHEMA, defineScalarTag, defineSequenceTag, mapTag, mergeTag } = library("js-yaml");
  const anyTag = { matchByTagPrefix: true, identify: () => false };
  const map: typeof mapTag = {
    ...mapTag,
    addPair: (container, key, value) =>
      key === "<<" && [value].flat().some((part) => member(part, "$ref") === OUT_OF_REACH)
        ? mapTag.addPair(container, "$ref", OUT_OF_REACH)
        : mapTag.addPair(container, toKey(key), value),
  };
  return CORE_SCHEMA.withTags(
    mergeTag,
    map,
    defineScalarTag("", { ...anyTag, resolve: unknowable }),
    defineSequenceTag("", { ...anyTag, create: unknowable, addItem: () => undefined }),
  );
}

/** Makes each key the string that is written, as OpenAPI demands, and drops the tags of maps. */
function readKeysAsText(events: readonly Event[], text: string): void {
  const { EVENT_ID, SCALAR_STYLE } = library("js-yaml");
  const outer: (boolean | undefined)[] = [];
  // Undefined outside a map.
  let isKey: boolean | undefined;
  for (const event of events) {
    if (event.type === EVENT_ID.POP) {
      isKey = outer.pop();
      continue;
    }
    if (isKey && event.type === EVENT_ID.SCALAR && !text.startsWith("<<", event.valueStart)) {
      event.tagStart = -1;
      // A literal block is the one style that has neither quotes nor a guessed type.
      if (event.fast && event.style === SCALAR_STYLE.PLAIN)
        event.style = SCALAR_STYLE.LITERAL_BLOCK;
    }
    if (isKey !== undefined) isKey = !isKey;
    if (event.type === EVENT_ID.SCALAR || event.type === EVENT_ID.ALIAS) continue;
    if (event.type === EVENT_ID.MAPPING) event.tagStart = -1;
    outer.push(isKey);
    isKey = event.type === EVENT_ID.MAPPING ? true : undefined;
  }
}

/** `<<: !include a.yaml` cannot be merged. As a plain key, it makes its map one that is out of reach. */
function keepUnknownMerges(events: readonly Event[], text: string): void {
  const { EVENT_ID, SCALAR_STYLE } = library("js-yaml");
  const unknownAnchors = new Set<string>();
  const isUnknown = (event: Event | undefined): boolean => {
    if (event?.type === EVENT_ID.ALIAS)
      return unknownAnchors.has(text.slice(event.anchorStart, event.anchorEnd));
    return (
      !!event && "tagStart" in event && event.tagStart >= 0 && text[event.tagStart + 1] !== "!"
    );
  };
  events.forEach((event, index) => {
    if ("anchorStart" in event && isUnknown(event))
      unknownAnchors.add(text.slice(event.anchorStart, event.anchorEnd));
    if (event.type !== EVENT_ID.SCALAR || text.slice(event.valueStart, event.valueEnd) !== "<<")
      return;
    let end = index + 2;
    if (events[index + 1]?.type === EVENT_ID.SEQUENCE) {
      while (events[end]?.type === EVENT_ID.SCALAR || events[end]?.type === EVENT_ID.ALIAS) end++;
    }
    if (event.fast && events.slice(index + 1, end).some(isUnknown))
      event.style = SCALAR_STYLE.LITERAL_BLOCK;
  });
}

function readEvents(text: string): Event[] {
  const { EVENT_ID, parseEvents } = library("js-yaml");
  const options = { maxDepth: MAX_DEPTH + 1 };
  const positionOf = (error: unknown): number => (error as YAMLException).mark?.position ?? 0;
  try {
    return parseEvents(text, options);
  } catch (strictError) {
    const straight = String(strictError).includes("maxDepth") ? text : straighten(text);
    if (straight === text) throw strictError;
    try {
      const events = parseEvents(straight, options);
      for (const event of events) {
        if (event.type !== EVENT_ID.SCALAR || !event.fast) continue;
        event.fast = !/[\r\n]/.test(text.slice(event.valueStart, event.valueEnd));
      }
      return events;
    } catch (error) {
      throw positionOf(error) > positionOf(strictError) ? error : strictError;
    }
  }
}

function explain({ reason, mark }: YAMLException, text: string): SyntaxFault {
  const offset = Math.min(mark?.position ?? 0, text.length);
  if (reason.includes("maxDepth")) return tooDeep(offset);
  if (reason.includes("maxTotalMergeKeys")) {
    const message = "Merge keys copy more members than the limit, which is the file's own size.";
    return new SyntaxFault(message, offset);
  }
  const before = /[^\r\n]*$/.exec(text.slice(Math.max(0, offset - 200), offset))?.[0] ?? "";
  const after = /^[^\r\n]*/.exec(text.slice(offset, offset + 200))?.[0] ?? "";
  if (reason === "duplicated mapping key") {
    const key = /^.*?(?=["']?\s*(?::\s|:$|$))/.exec(after)?.[0] ?? "";
    const message = `Invalid YAML: the key ${quote(key)} is in this map twice.`;
    return new SyntaxFault(message, offset, key.length, "Merge the two entries, or rename one.");
  }
  const help = /^[^#]*?[:-] +\{[^:]*\}/.test(before)
    ? `YAML reads a value that begins with "{" as a map. Put the whole value in quotes.`
    : undefined;
  return new SyntaxFault(`Invalid YAML: ${reason}.`, offset, 1, help);
}

export function parseYaml(text: string): ParsedDocument[] {
  const { constructFromEvents, YAMLException } = library("js-yaml");
  try {
    const events = readEvents(text);
    readKeysAsText(events, text);
    if (text.includes("<<")) keepUnknownMerges(events, text);
    const values = constructFromEvents(events, {
      source: text,
      schema: (schema ??= createSchema()),
      maxTotalMergeKeys: Math.max(SPARE_MERGED_KEYS, text.length),
    });
    const positions = new YamlEvents(events, text);
    return values.map((value, index) => ({ value, syntax: positions.document(index) }));
  } catch (error) {
    throw error instanceof YAMLException ? explain(error, text) : error;
  }
}
