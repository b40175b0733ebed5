// Pieces that the hosts inline at build time. This entry is not published.
export { detectRootKind, EXTENSIONS, KIND_NAMES, MARKERS } from "./formats.ts";
export { isMembers, type Key, member, type Members } from "./core/node.ts";
export { decodeLeniently } from "./core/pointers.ts";
export { nameMapSite } from "./core/site.ts";
export { identifiersOf } from "./core/documents.ts";
export { IGNORE_MARKER, isSilenced } from "./core/ignore-marker.ts";
export { child, locate, type Node, rootOf, toPointer } from "./core/node.ts";
export type { Aids } from "./core/source.ts";
export { lintWithAids } from "./lint.ts";
export { readPlaceholders } from "./shared/placeholders.ts";
