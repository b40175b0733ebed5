// Pieces that the hosts inline at build time. This entry is not published.
export { KIND_NAMES } from "./kinds.ts";
export { isMembers, type Key, member, type Members } from "./node.ts";
export { decodeLeniently } from "./references.ts";
