// For a string whose reader cannot be seen. An error is only what no reader could accept.
import type { Stretch } from "../text/stretches.ts";
import { type Dialect, isUnbalanced } from "./dialect.ts";
import { PUNCTUATION } from "./mask.ts";
import { rfc6570With } from "./rfc6570.ts";
import { METHOD_PREFIX } from "./routes.ts";

const lenient = rfc6570With({
  tolerates: { inNames: PUNCTUATION, anyLiteral: true },
  // A level is checked only where the user has asked for it.
  isError: (fault) => isUnbalanced(fault) || fault.code === "level-exceeded",
});

function withoutMethod(stretch: Stretch): Stretch {
  const text = stretch.text.replace(METHOD_PREFIX, (method) => method.replace(" ", "_"));
  return { ...stretch, text };
}

export const unknown: Dialect = {
  faults: lenient.faults,
  advice: (stretch, options) => lenient.advice(withoutMethod(stretch), options),
  variables: lenient.variables,
};

/** For a URL or a route that may not be meant as a template at all. */
export const bracesOnly: Dialect = {
  faults: (stretch) => lenient.faults(stretch, {}),
  advice: () => [],
  variables: () => undefined,
  isPassive: true,
};
