import { child, isObject, isString, type Members, type Node } from "../core/node.ts";
import { isReference } from "../core/references.ts";
import { keyOf, valueOf } from "../core/site.ts";
import type { Walk } from "../core/walk.ts";
import { readDeclarations } from "../shared/declarations.ts";
import { findUnquoted } from "../shared/unquoted.ts";
import { readAddress } from "./address.ts";
import { channelSite, parametersWithoutAddressSite, unquotedAddressSite } from "./sites.ts";

/** Version 2: the key is the address. The item's own `parameters` win over those of its `$ref`. */
export function visitChannelKey(entry: Node, walk: Walk): void {
  const hasOwn = child(entry, "parameters").value !== undefined;
  const item = hasOwn ? entry : walk.references.follow(entry);
  const isReadable = item && (isObject(item) || item.value === null);
  const parameters = isReadable ? readDeclarations(child(item, "parameters"), walk) : undefined;
  const key = keyOf(entry);
  walk.emit(channelSite, { ...key, parameters, address: readAddress(key.text, 2, parameters) });
}

/** Version 3: the key is only an id. */
export function visitChannelAddress(channel: Node<Members>, walk: Walk): void {
  if (isReference(channel)) return;
  const node = child(channel, "address");
  const parameters = readDeclarations(child(channel, "parameters"), walk);
  const unquoted = findUnquoted(node);
  if (isString(node)) {
    const address = readAddress(node.value, 3, parameters);
    walk.emit(channelSite, { ...valueOf(node), parameters, address });
  } else if (unquoted) {
    walk.emit(unquotedAddressSite, unquoted);
  } else if ((node.value ?? null) === null && parameters?.size) {
    walk.emit(parametersWithoutAddressSite, child(channel, "parameters"));
  }
}
