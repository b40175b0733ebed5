import { quote } from "../messages/quote.ts";
import type { RouterOptions } from "../types/routes.ts";

/** A router's options, checked and with their defaults. */
export interface Settings {
  readonly maps: ReadonlySet<string>;
  readonly patterns: ReadonlyMap<string, RegExp>;
  readonly rejectsUnknown: boolean;
  readonly plusAsSpace: boolean;
  readonly spanSegments: boolean;
  readonly allowDotSegments: boolean;
  readonly decode: RouterOptions["decode"];
}

/** Without the flags that keep state between tests, or that let one line stand for the value. */
function anchor(name: string, pattern: RegExp | undefined): RegExp {
  if (typeof pattern?.source !== "string") {
    throw new TypeError(`The pattern of ${quote(name)} must be a regular expression.`);
  }
  return new RegExp(`^(?:${pattern.source})$`, pattern.flags.replace(/[gmy]/g, ""));
}

export function toSettings(options: RouterOptions = {}): Settings {
  const { maps = [], patterns = {}, unknownQuery = "ignore", decode } = options;
  if (!Array.isArray(maps)) throw new TypeError(`The option "maps" must be an array of names.`);
  if (!["ignore", "reject"].includes(unknownQuery)) {
    throw new TypeError(`The option "unknownQuery" must be "ignore" or "reject".`);
  }
  if (decode !== undefined && typeof decode !== "function") {
    throw new TypeError(`The option "decode" must be a function.`);
  }
  return {
    maps: new Set<string>(maps),
    patterns: new Map(Object.entries(patterns).map(([name, given]) => [name, anchor(name, given)])),
    rejectsUnknown: unknownQuery === "reject",
    plusAsSpace: options.plusAsSpace === true,
    spanSegments: options.spanSegments === true,
    allowDotSegments: options.allowDotSegments === true,
    decode,
  };
}
