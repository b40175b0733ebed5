import { messageOf, Source } from "@uri-template-lint/engine/bundled";
import { check, vetFix } from "./check.ts";

/** What the page may ask of its worker. */
const TASKS = {
  check,
  vetFix,
  decode: (bytes: Uint8Array): string => new Source("", bytes).text,
};

export type Tasks = typeof TASKS;

export interface Request<Name extends keyof Tasks = keyof Tasks> {
  readonly name: Name;
  readonly args: Parameters<Tasks[Name]>;
}

export type Reply<Result = unknown> = { readonly result: Result } | { readonly failure: string };

export function answer({ name, args }: Request): Reply {
  try {
    return { result: Reflect.apply(TASKS[name], undefined, args) };
  } catch (error) {
    return { failure: messageOf(error) };
  }
}
