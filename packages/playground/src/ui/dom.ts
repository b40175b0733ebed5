import { codePointLabel } from "@uri-template-lint/validator/internal";

export type Child = Node | string | false | undefined;

const PAGE_LENGTH = 100;

/** A string becomes a text node, so nothing that a user writes is read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  fill(made, children);
  return made;
}

export function fill(parent: Element, children: Iterable<Child>): void {
  const fragment = new DocumentFragment();
  for (const child of children) if (child) fragment.append(child);
  parent.replaceChildren(fragment);
}

export function button(
  attributes: Readonly<Record<string, string>>,
  label: string,
  action: () => void,
): HTMLButtonElement {
  const made = element("button", attributes, label);
  made.addEventListener("click", action);
  return made;
}

export function byId<Type extends HTMLElement = HTMLElement>(
  id: string,
  type: new () => Type = HTMLElement as new () => Type,
): Type {
  const found = document.getElementById(id);
  if (found instanceof type) return found;
  throw new TypeError(`The page has no ${type.name} "${id}".`);
}

/** Fills a list a page at a time, since a large description has thousands of rows. */
export function fillList<Item>(
  list: HTMLElement,
  items: readonly Item[],
  toRow: (item: Item) => HTMLElement,
  length = PAGE_LENGTH,
): void {
  const rest = items.length - length;
  const showMore = (): void => {
    fillList(list, items, toRow, 2 * length);
    list.children[length]?.querySelector("button")?.focus();
  };
  fill(list, [
    ...items.slice(0, length).map(toRow),
    rest > 0 && element("li", { class: "more" }, button({}, `Show more (${rest} left)`, showMore)),
  ]);
}

/** Spells out the characters that cannot be seen, some of which reverse the text after them. */
export function visible(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}]/gu, (character) => `‹${codePointLabel(character)}›`);
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}
