// Libraries that most runs never need. A `$ref` is followed in mid-walk, so loading cannot wait.
export interface Libraries {
  ignore: typeof import("ignore");
  "js-yaml": typeof import("js-yaml");
  "jsonc-parser": typeof import("jsonc-parser");
  picomatch: typeof import("picomatch");
}

type Load = <Name extends keyof Libraries>(name: Name) => Libraries[Name];

const loaded: Partial<Libraries> = {};
let load: Load | undefined;

/** Says how to load a library, the first time that one is needed. */
export function useLibraries(loader: Load): void {
  load = loader;
}

export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  if (!load) throw new Error("Call useLibraries before the engine is used.");
  return (loaded[name] ??= load(name));
}
