import { guess, quote } from "@uri-template-lint/validator/internal";
import { atKey, defineRule, on, type Problem } from "../../core/rule.ts";
import { findUndeclared, type Names, type Use } from "../../shared/names.ts";
import { type ChannelSite, channelSite, parametersWithoutAddressSite } from "../sites.ts";

type Undeclared = Use & { readonly meant: string | undefined };

/** The parameter in `{+id}`, `{id*}` or `{id:3}`, which version 3 takes for names. */
function withoutOperators(name: string, parameters: Names): string | undefined {
  const bare = /^[+#./;?&]?([\w-]+)(?:\*|\+|:.*)?$/s.exec(name)?.[1];
  return bare !== undefined && parameters.has(bare) ? bare : undefined;
}

function explainUndeclared(
  { name, start, end, meant }: Undeclared,
  spare: readonly string[],
): Problem {
  const message = `${quote(name)} is not among this channel's parameters.`;
  if (meant !== undefined) {
    return {
      start,
      end,
      message: `${message} The nearest one is ${quote(meant)}.`,
      help: `Write ${quote(meant)}.`,
      suggestion: guess({ start, end }, meant),
    };
  }
  const [other] = spare;
  const help =
    other === undefined
      ? `Add it to "parameters".`
      : `Add it to "parameters", or rename ${quote(other)}, which the address does not use.`;
  return { start, end, message, help };
}

function explainUnused(name: string, { text }: ChannelSite): Problem {
  const help = text.includes(`:${name}`)
    ? `Write ${quote(`{${name}}`)} in place of ${quote(`:${name}`)}.`
    : `Add ${quote(`{${name}}`)} to the address, or remove the parameter.`;
  return { message: `The parameter ${quote(name)} is not used in ${quote(text)}.`, help };
}

export const channelParameters = defineRule({
  id: "channel-parameters",
  defaultSeverity: "error",
  description: "An AsyncAPI channel address and its `parameters` that disagree.",
  checks: [
    on(channelSite, (channel, { report }) => {
      const { address, parameters } = channel;
      if (address.fault || !parameters) return;
      // The query is a fault of its own, and its names go when it does.
      const uses = address.uses.filter(({ start }) => start < (address.delimiter ?? Infinity));
      const undeclared = findUndeclared(uses, [parameters]).map((use) => ({
        ...use,
        meant: withoutOperators(use.name, parameters) ?? use.meant,
      }));
      const used = new Set([
        ...address.uses.map(({ name }) => name),
        ...undeclared.map(({ meant }) => meant),
      ]);
      const spare = [...parameters.keys()].filter((name) => !used.has(name));
      for (const use of undeclared) report(channel, explainUndeclared(use, spare));
      // Beside a name that is like no parameter, a spare one is most likely the same fault.
      if (address.isUnfinished || undeclared.some(({ meant }) => meant === undefined)) return;
      for (const [name, node] of parameters) {
        if (!used.has(name)) report(atKey(node), explainUnused(name, channel));
      }
    }),
    on(parametersWithoutAddressSite, (parameters, { report }) => {
      report(atKey(parameters), {
        message: `This channel has "parameters", but no "address" that could use them.`,
        help: `Write the address in "address", as the channel's key is only an id, or remove them.`,
      });
    }),
  ],
});
