// The objects of AsyncAPI 2 and 3. Where a member's name tells them apart, one type serves both.
import { listOf, mapBy, mapOf, objectOf } from "../core/node-types.ts";
import type { NodeType } from "../core/walk.ts";
import { schema } from "../json-schema/node-types.ts";
import { visitChannelAddress, visitChannelKey } from "./channels.ts";
import { visitLocation } from "./expressions.ts";
import { anySchema, bindings, located, message } from "./messages.ts";
import { visitServer } from "./servers.ts";
import { application, asyncApiMajor } from "./version.ts";

const NAMES = { holdsNames: true };

/** Nothing in it concerns us, but its reference must lead somewhere. */
const opaque = objectOf(() => ({}));

const server = objectOf(() => ({ variables: mapOf(opaque) }), visitServer);
const parameters = mapOf(objectOf(() => ({ schema }), visitLocation));
const reply = objectOf(() => ({ address: located, channel, messages: listOf(message) }));

/** Also a trait of operations. */
const operation: NodeType = objectOf(() => ({
  message,
  messages: listOf(message),
  channel,
  reply,
  bindings,
  traits: listOf(operation),
}));

const channel: NodeType = objectOf(
  () => ({
    publish: operation,
    subscribe: operation,
    messages: mapOf(message),
    servers: listOf(server),
    parameters,
    bindings,
  }),
  (node, walk) => {
    if (walk.state(application).major === 3) visitChannelAddress(node, walk);
  },
);

const channels = mapBy((entry, walk) => {
  if (walk.state(application).major === 2) visitChannelKey(entry, walk);
  return channel;
}, NAMES);

const components = objectOf(() => ({
  schemas: mapOf(anySchema),
  servers: mapOf(server, NAMES),
  channels: mapOf(channel, NAMES),
  operations: mapOf(operation),
  messages: mapOf(message),
  parameters,
  correlationIds: mapOf(located),
  replies: mapOf(reply),
  replyAddresses: mapOf(located),
  operationTraits: mapOf(operation),
  messageTraits: mapOf(message),
  channelBindings: mapOf(bindings),
  operationBindings: mapOf(bindings),
  messageBindings: mapOf(bindings),
}));

const root = objectOf(() => ({
  servers: mapOf(server, NAMES),
  channels,
  operations: mapOf(operation),
  components,
}));

/** Without a version, a document is read as version 3. */
export const asyncApiDocument: NodeType = (node, walk) => {
  walk.state(application).major = asyncApiMajor(node.value) ?? 3;
  walk.visit(node, root);
};
