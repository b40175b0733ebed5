// Pieces that the hosts inline at build time. This entry is not published.
export { detectRootKind, EXTENSIONS, KIND_NAMES, MARKERS } from "./formats.ts";
export { isMembers, type Key, member, type Members } from "./core/node.ts";
export { decodeLeniently } from "./core/references.ts";
export { nameMapSite } from "./core/site.ts";
