// The page's state as the fragment of its address. Links outlive releases, so keys are only added.
import { compress, decompress } from "./compress.ts";

export interface TemplateState {
  readonly template: string;
  /** The text of each variable's field. */
  readonly values: ReadonlyMap<string, string>;
  readonly url: string;
}

export interface DocumentState {
  readonly document: string;
  /** The kind to read it as. Empty to go by its content. */
  readonly kind: string;
}

/** Only the tab in view, so that a link to a template never gives away a document. */
export type State = TemplateState | DocumentState;

/** Some browsers refuse an address of more than 2 ** 20 characters. */
const MAX_FRAGMENT_LENGTH = 1_000_000;
const MAX_DOCUMENT_BYTES = 5 * 2 ** 20;
const VALUE_PREFIX = "value.";

async function toPairs(state: State): Promise<[string, string][]> {
  if ("document" in state) {
    return [
      ["document", await compress(state.document)],
      ["kind", state.kind],
    ];
  }
  return [
    ["template", state.template],
    ...Array.from(state.values, ([name, text]): [string, string] => [VALUE_PREFIX + name, text]),
    ["url", state.url],
  ];
}

/** Undefined when the state is too large for a link. */
export async function toFragment(state: State): Promise<string | undefined> {
  if ("document" in state && new Blob([state.document]).size > MAX_DOCUMENT_BYTES) return undefined;
  // The first key names the tab, so it stays even when it is empty.
  const pairs = (await toPairs(state)).filter(([, text], index) => index === 0 || text !== "");
  const fragment = String(new URLSearchParams(pairs)).replaceAll("%2F", "/");
  return fragment.length > MAX_FRAGMENT_LENGTH ? undefined : fragment;
}

/** Undefined when the fragment holds no state. Rejects a document that is damaged. */
export async function fromFragment(fragment: string): Promise<State | undefined> {
  const pairs = new URLSearchParams(fragment);
  const [template, packed] = [pairs.get("template"), pairs.get("document")];
  if (packed !== null) {
    const document = packed && (await decompress(packed, MAX_DOCUMENT_BYTES));
    return { document, kind: pairs.get("kind") ?? "" };
  }
  if (template === null) return undefined;
  const values = [...pairs]
    .filter(([key]) => key.startsWith(VALUE_PREFIX))
    .map(([key, text]) => [key.slice(VALUE_PREFIX.length), text] as const);
  return { template, values: new Map(values), url: pairs.get("url") ?? "" };
}
