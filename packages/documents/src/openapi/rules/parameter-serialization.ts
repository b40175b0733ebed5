import { quote } from "@uri-template-lint/validator/internal";
import { child, items, member, type Node } from "../../core/node.ts";
import { atValue, defineRule, on, type Problem } from "../../core/rule.ts";
import { type Parameter, readParameter } from "../parameters/parameter.ts";
import { serializationOf, stylesOf } from "../parameters/serialization.ts";
import { ARRAY, isCollectionType, OBJECT, PRIMITIVE } from "../schemas/types.ts";
import { type ObjectSite, parameterSite } from "../sites.ts";
import { V3_0, V3_0_4, V3_1, V3_1_1, V3_2, type Version } from "../version.ts";

/** A problem, and the member of the parameter to show it at. */
type Gap = Problem & { readonly field: string };

/** Earlier texts do not say that leaving out `explode` is undefined, and 3.2 ignores it. */
function demandsExplode(version: Version): boolean {
  return version >= V3_1_1 || (version >= V3_0_4 && version < V3_1);
}

/** Stripe gives "deepObject" to every `anyOf`. One that only adds `null` to a type is no union. */
function isUnion(schema: Node): boolean {
  const branches = items(child(schema, "anyOf"));
  return branches.filter(({ value }) => member(value, "type") !== "null").length > 1;
}

function findGap(parameter: Parameter, { version, references }: ObjectSite): Gap | undefined {
  const { definition, location } = parameter;
  const name = quote(parameter.name);
  const { style, explode, types, schema } = serializationOf(parameter, version, references);
  if (version < V3_0) {
    if (types !== OBJECT || (location !== "query" && location !== "path")) return undefined;
    const message = `OpenAPI 2.0 defines no URL for the object ${name}.`;
    return { field: "type", message, help: "Declare each of its members as a parameter." };
  }
  // A style in the wrong place is a fault of its own.
  if (!stylesOf(location, version)?.includes(style)) return undefined;
  if (schema.value === undefined) return undefined;

  const isDelimited = style === "spaceDelimited" || style === "pipeDelimited";
  if (types === PRIMITIVE && style === "deepObject" && isUnion(schema)) return undefined;
  if (types === PRIMITIVE && (isDelimited || style === "deepObject")) {
    const kind = isDelimited ? "arrays and objects" : "objects";
    const message = `"${style}" is defined only for ${kind}, and ${name} is a single value.`;
    return { field: "style", message, help: `Remove "style", or correct the schema's type.` };
  }
  if (isDelimited && explode) {
    return {
      field: "explode",
      message: `No URL is defined for "${style}" with "explode: true".`,
      help: `Set "explode: false" to join the values, or "style: form" to repeat ${name}.`,
    };
  }
  if (style === "deepObject" && !explode && version < V3_2 && types !== ARRAY) {
    const isWritten = member(definition.value, "explode") === false;
    if (!isWritten && !demandsExplode(version)) return undefined;
    const cause = isWritten ? `"explode: false"` : `"explode" left out, which means false`;
    const message = `Before OpenAPI 3.2, no URL is defined for "deepObject" with ${cause}.`;
    return { field: isWritten ? "explode" : "style", message, help: `Set "explode: true".` };
  }
  if (location === "cookie" && style === "form" && explode && isCollectionType(types)) {
    return {
      field: "name",
      message: `The values of the cookie ${name} would be joined by "&", which does not separate cookies.`,
      help: version >= V3_2 ? `Set "style: cookie".` : `Set "explode: false", or use "content".`,
    };
  }
  return undefined;
}

/** Most parameters are single values in their location's default style. */
function mayHaveGap({ node, version }: ObjectSite): boolean {
  if (version < V3_0) return member(node.value, "type") === "object";
  const style = member(node.value, "style");
  const isUsual = style === undefined || style === "form" || style === "simple";
  return !isUsual || member(node.value, "in") === "cookie";
}

export const parameterSerialization = defineRule({
  id: "parameter-serialization",
  defaultSeverity: "warn",
  description: "A `style`, `explode` and type for which no URL is defined.",
  checks: [
    on(parameterSite, (site, { report }) => {
      const parameter = mayHaveGap(site) && readParameter(site.node, site.references);
      const gap = parameter && findGap(parameter, site);
      if (gap) report(atValue(child(site.node, gap.field)), gap);
    }),
  ],
});
