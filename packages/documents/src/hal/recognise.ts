// HAL has no mark of its own, and other conventions use the name `_links` too.
import { isMembers, member, type Members, type Node } from "../core/node.ts";

function hasHref(link: unknown): boolean {
  return member(link, "href") !== undefined;
}

/** A schema of `_links` has members such as `example`, which may look like a relation. */
function isSchema({ type }: Members): boolean {
  return type === "object" || type === "array";
}

function holdsLink(links: unknown): boolean {
  if (!isMembers(links) || isSchema(links)) return false;
  return Object.values(links).some((to) => (Array.isArray(to) ? to.some(hasHref) : hasHref(to)));
}

/** GitHub and GitLab write plain strings. */
function isOtherConvention(links: Members): boolean {
  return !holdsLink(links) && Object.values(links).some((link) => typeof link === "string");
}

export function isResource(value: unknown): boolean {
  const links = member(value, "_links");
  return (
    (isMembers(links) && !isOtherConvention(links)) ||
    ["_embedded", "_templates"].some((name) => isMembers(member(value, name)))
  );
}

/** An example in a part of a description shows placeholders for the reader, unless it says HAL. */
function isIllustration(node: Node): boolean {
  let isExample = false;
  for (let step: Node | undefined = node; step; step = step.parent) {
    if (/\bhal(?:-forms)?\+json/.test(String(step.key))) return false;
    isExample ||= step.key === "example" || step.key === "examples";
  }
  return isExample;
}

export function isEmbeddedResource(node: Node<Members>): boolean {
  return holdsLink(node.value._links) && !isIllustration(node);
}

/** A Pact file gives only the members that its consumer reads, so it may leave any other out. */
export function isPartial({ document }: Node): boolean {
  const metadata = member(document.value, "metadata");
  return ["pactSpecification", "pact-specification", "pactSpecificationVersion"].some(
    (key) => member(metadata, key) !== undefined,
  );
}

/** In a Pact interaction, a value may be an object that says which values match. */
export function isMatcher({ value }: Node): boolean {
  const rubyClass = member(value, "json_class");
  return (
    member(value, "pact:matcher:type") !== undefined ||
    (typeof rubyClass === "string" && rubyClass.startsWith("Pact::"))
  );
}
