// Pieces that the hosts inline at build time. This entry is not published.
export { KIND_NAMES } from "./formats.ts";
export { isMembers, type Key, member, type Members } from "./core/node.ts";
export { decodeLeniently } from "./core/references.ts";
