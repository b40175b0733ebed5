// Templates that are marked as such: by a name, a HAL link, a tag or a comment.
import type { TSESTree } from "@typescript-eslint/utils";
import { dottedName, isConcatenation, nameAndValue, type Node, propertyValue } from "../ast.ts";
import { type SourceCode, unwrap, withWrappers } from "../ast.ts";
import { rfc6570 } from "../dialects/rfc6570.ts";
import { unknown } from "../dialects/unknown.ts";
import { originOf } from "../resolve/origin.ts";
import type { Settings } from "../settings.ts";
import { mayGrow } from "./growth.ts";
import { isNamedBad, isProse } from "./intent.ts";
import { isKiotaRequest, isOurTag } from "./libraries.ts";
import { findResourceUri, readResourceTemplate } from "./resources.ts";
import { findInSchema } from "./schemas.ts";
import type { Candidate } from "./site.ts";

/** `urlTemplate` is left out: it is mostly a map-tile URL or another library's placeholder. */
const TEMPLATE_NAME = /(?:(?:^|[_$])(?:uri|href)|Uri|Href|URI|HREF)_?(?:[tT]emplate|TEMPLATE)$/;
/** Kiota generates these, for a reader that is strict. */
const KIOTA_NAME = /RequestBuilderUriTemplate$/;
const MESSAGE_NAME = /error|message/i;

/** A pattern for templates may stand under such a name too. */
const PATTERN = /^\^|\(\?:|\[\^/;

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
  const object = holder.type === "Property" ? holder.parent : undefined;
  const isStrict =
    settings.properties.includes(name) ||
    KIOTA_NAME.test(name) ||
    (name === "href" && isTemplatedLink(holder)) ||
    (name === "urlTemplate" && isKiotaField(holder, source));
  if (!isStrict && holder.type === "Property") {
    if (name === "uri") return findResourceUri(holder, source);
    if (name === "format") return findInSchema(holder, source);
  }
  if (!isStrict && !TEMPLATE_NAME.test(name)) return [];
  if (!isStrict && (MESSAGE_NAME.test(name) || isNamedBad(node))) {
    return [{ node, dialect: undefined }];
  }
  const found = {
    node,
    dialect: unknown,
    isOpenEnded: mayGrow(node, source),
    ...(object && readResourceTemplate(object, source)),
  };
  const accepts = (outline: string): boolean => !isProse(outline) && !PATTERN.test(outline);
  return [isStrict ? { ...found, dialect: rfc6570 } : { ...found, accepts }];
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
  return isTemplate ? [{ node: node.quasi, dialect: rfc6570, parsedBy: node }] : [];
}

export function findByComments(source: SourceCode): Candidate[] {
  return source.getAllComments().flatMap((comment): Candidate[] => {
    const token = /^[\s*]*uri-template\s*$/.test(comment.value) && source.getTokenAfter(comment);
    let node: Node | null = token ? source.getNodeByRangeIndex(token.range[0]) : null;
    if (!node || comment.type !== "Block") return [];
    if (node.type === "TemplateElement") node = node.parent;
    node = withWrappers(node);
    while (isConcatenation(node.parent)) node = node.parent;
    return [{ node, dialect: rfc6570 }];
  });
}
