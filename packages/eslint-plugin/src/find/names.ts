// Templates that are marked as such: by a name, a HAL link, a tag or a comment.
import type { TSESTree } from "@typescript-eslint/utils";
import { dottedName, isConcatenation, keyName, lastName, type Node } from "../ast.ts";
import { propertyValue, type SourceCode, unwrap, withWrappers } from "../ast.ts";
import type { Settings } from "../settings.ts";
import { laterValues } from "./calls.ts";
import { isKiotaRequest, isOurTag } from "./libraries.ts";
import { originOf } from "./origin.ts";
import { mayGrow } from "./shapes.ts";
import type { Candidate } from "./site.ts";

/** `urlTemplate` is left out: it is mostly a map-tile URL or another library's placeholder. */
const TEMPLATE_NAME = /(?:(?:^|[_$])(?:uri|href)|Uri|Href|URI|HREF)_?(?:[tT]emplate|TEMPLATE)$/;
const BAD_ON_PURPOSE = /invalid|malformed|broken|(?:^|_)bad|error|message/i;

/** A label or a message that stands under such a name, and a pattern for templates. */
const PROSE = /^(?:\p{Lu}[\p{L}']*[:,]? |(?:[\p{L}']+,? ){2})/u;
const PATTERN = /^\^|\(\?:|\[\^/;

function nameAndValue(node: Node): [name: string | undefined, value: Node | null | undefined] {
  switch (node.type) {
    case "Property":
    case "PropertyDefinition":
      return [keyName(node.key, node.computed), node.value];
    case "VariableDeclarator":
      return [keyName(node.id, false), node.init];
    case "AssignmentExpression":
    case "AssignmentPattern":
      return [lastName(node.left), node.right];
    case "JSXAttribute":
      return [node.name.type === "JSXIdentifier" ? node.name.name : undefined, node.value];
    default:
      return [undefined, undefined];
  }
}

function isTemplatedLink(href: Node): boolean {
  const templated = href.type === "Property" ? propertyValue(href.parent, "templated") : undefined;
  return templated?.type === "Literal" && templated.value === true;
}

function isKiotaField(node: Node, source: SourceCode): boolean {
  const target = node.type === "AssignmentExpression" ? unwrap(node.left) : undefined;
  return target?.type === "MemberExpression" && isKiotaRequest(originOf(target.object, source));
}

export function findByName(holder: Node, settings: Settings, source: SourceCode): Candidate[] {
  const [name, node] = nameAndValue(holder);
  // What `+=` adds may be half of an expression.
  if (!name || !node || (holder.type === "AssignmentExpression" && holder.operator === "+="))
    return [];
  const isSure =
    settings.properties.includes(name) ||
    (name === "href" && isTemplatedLink(holder)) ||
    (name === "urlTemplate" && isKiotaField(holder, source));
  if (!isSure && !TEMPLATE_NAME.test(name)) return [];
  if (!isSure && BAD_ON_PURPOSE.test(name)) return [{ node, dialect: undefined }];
  return [
    {
      node,
      dialect: "rfc6570",
      accepts: isSure ? undefined : (outline) => !PROSE.test(outline) && !PATTERN.test(outline),
      declared: holder.type === "Property" ? propertyValue(holder.parent, "arguments") : undefined,
      isOpenEnded: mayGrow(node, source),
    },
  ];
}

export function findByTag(
  node: TSESTree.TaggedTemplateExpression,
  { tags }: Settings,
  source: SourceCode,
): Candidate[] {
  const written = `.${dottedName(node.tag)}`;
  const isTemplate =
    ["uriTemplate", ...tags].some((tag) => written.endsWith(`.${tag}`)) ||
    isOurTag(originOf(node.tag, source));
  return isTemplate
    ? [{ node: node.quasi, dialect: "rfc6570", values: laterValues(node, source) }]
    : [];
}

export function findByComments(source: SourceCode): Candidate[] {
  return source.getAllComments().flatMap((comment): Candidate[] => {
    const token = /^[\s*]*uri-template\s*$/.test(comment.value) && source.getTokenAfter(comment);
    let node: Node | null = token ? source.getNodeByRangeIndex(token.range[0]) : null;
    if (!node || comment.type !== "Block") return [];
    if (node.type === "TemplateElement") node = node.parent;
    node = withWrappers(node);
    while (isConcatenation(node.parent)) node = node.parent;
    return [{ node, dialect: "rfc6570" }];
  });
}
