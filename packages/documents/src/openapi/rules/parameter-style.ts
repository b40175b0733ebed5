import { nearest, quote } from "@uri-template-lint/validator/internal";
import { child, isObject, isString, member, type Node } from "../../core/node.ts";
import { atKey, atValue, defineRule, on, type RuleContext } from "../../core/rule.ts";
import { catalogueOf } from "../operations/catalogue.ts";
import { atEntry, parametersOf } from "../parameters/parameter.ts";
import { stylesOf } from "../parameters/serialization.ts";
import { type ObjectSite, parameterSite, querystringsSite } from "../sites.ts";
import { respell, wholeOf } from "../spelling.ts";
import { V3_0, V3_2 } from "../version.ts";

const FORMATS = ["csv", "ssv", "tsv", "pipes"];
const FORMATS_OF_PAIRS = [...FORMATS, "multi"];
const SCHEMA_FIELDS = ["schema", "style", "explode", "allowReserved"];

function checkChoice(
  field: Node,
  allowed: readonly string[],
  holder: string,
  { report }: RuleContext,
): void {
  if (!isString(field) || allowed.includes(field.value)) return;
  const choices = allowed.length === 1 ? "Write" : "Use one of";
  const otherwise = `${choices} ${allowed.map(quote).join(", ")}, or remove "${field.key}".`;
  report(atValue(field), {
    message: `${quote(field.value)} is not a "${field.key}" for ${holder}.`,
    ...respell(wholeOf(field.value), nearest(field.value, allowed), otherwise),
  });
}

function checkCollectionFormats(node: Node, location: string, context: RuleContext): void {
  if (location === "body") return;
  const allowed = location === "query" || location === "formData" ? FORMATS_OF_PAIRS : FORMATS;
  checkChoice(child(node, "collectionFormat"), allowed, `a ${location} parameter`, context);
  const seen = new Set<unknown>();
  // The `collectionFormat` of items says something only if they are arrays themselves.
  for (let item = child(node, "items"); isObject(item); item = child(item, "items")) {
    if (item.value.type !== "array" || seen.size === seen.add(item.value).size) break;
    checkChoice(child(item, "collectionFormat"), FORMATS, "the items of an array", context);
  }
}

function checkQuerystring(node: Node, { report }: RuleContext): void {
  const fields = SCHEMA_FIELDS.map((key) => child(node, key));
  const [first, ...others] = fields.filter(({ value }) => value !== undefined);
  const hasContent = member(node.value, "content") !== undefined;
  const help = `Describe the query in "content", under a media type such as "application/x-www-form-urlencoded".`;
  if (first) {
    const names = [first, ...others].map(({ key }) => `"${key}"`).join(" or ");
    report(atKey(first), {
      message: `A querystring parameter cannot have ${names}.`,
      help: hasContent ? `Leave the serialisation to "content".` : help,
    });
  } else if (!hasContent) {
    report(atValue(child(node, "in")), {
      message: `A querystring parameter needs "content".`,
      help,
    });
  }
}

function checkQuerystringConflicts(
  { root, references }: ObjectSite,
  { report }: RuleContext,
): void {
  for (const operation of catalogueOf(root, references).operations) {
    const { declared } = parametersOf(operation, references);
    const inQuery = declared.filter(({ location }) => /^query(?:string)?$/.test(location));
    const whole = inQuery.find(({ location }) => location === "querystring");
    const other = inQuery.find((parameter) => parameter !== whole);
    if (!whole || !other) continue;
    report(atEntry(inQuery[0] === whole ? other : whole), {
      message: `The querystring parameter ${quote(whole.name)} is the whole query, so the ${other.location} parameter ${quote(other.name)} cannot stand beside it.`,
      help: `Describe all of the query in the "content" of one, or use only "in: query".`,
    });
  }
}

export const parameterStyle = defineRule({
  id: "parameter-style",
  defaultSeverity: "error",
  description: "A `style` that its location does not allow, or a `querystring` conflict.",
  checks: [
    on(parameterSite, ({ node, version }, context) => {
      if (!isObject(node)) return;
      // A Header Object has neither a name nor a location.
      const { name, in: location = name === undefined ? "header" : undefined } = node.value;
      if (typeof location !== "string") return;
      if (version < V3_0) {
        if (node.value.type === "array") checkCollectionFormats(node, location, context);
      } else if (location === "querystring") {
        if (version >= V3_2) checkQuerystring(node, context);
      } else if (node.value.style !== undefined) {
        const allowed = stylesOf(location, version);
        const holder = name === undefined ? "a header" : `a ${location} parameter`;
        if (allowed) checkChoice(child(node, "style"), allowed, holder, context);
      }
    }),
    on(querystringsSite, checkQuerystringConflicts),
  ],
});
