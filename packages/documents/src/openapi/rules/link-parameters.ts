import { quote } from "@uri-template-lint/validator/internal";
import { child, entries } from "../../core/node.ts";
import { atKey, defineRule, on, type Problem } from "../../core/rule.ts";
import { targetOf } from "../links/target.ts";
import { fieldOf, nameOf, type Operation } from "../operations/operation.ts";
import { type Inputs, inputsOf, LOCATIONS } from "../parameters/inputs.ts";
import { linkSite, type ObjectSite } from "../sites.ts";
import { respell, wholeOf } from "../spelling.ts";

/** Which use of an operation a link means is not defined, so with many there is no telling. */
const MAX_USES = 20;

/** A key such as `path.id` names a location and a parameter. */
function readQualified(key: string): { name: string; location: string } | undefined {
  const location = LOCATIONS.find((one) => key.startsWith(`${one}.`));
  return location === undefined ? undefined : { name: key.slice(location.length + 1), location };
}

function accepts(inputs: Inputs, key: string): boolean {
  const qualified = readQualified(key);
  if (qualified && inputs.mayHave(qualified)) return true;
  return LOCATIONS.some((location) => inputs.mayHave({ name: key, location }));
}

function explain(key: string, target: Operation, link: ObjectSite): Problem {
  const qualified = readQualified(key);
  const near = inputsOf(target, link).nearest(qualified?.name ?? key, qualified?.location);
  const meant = near && (qualified ? `${near.location}.${near.name}` : near.name);
  const hasBody = fieldOf(target.node, "requestBody", link.references).value !== undefined;
  const otherwise = hasBody
    ? `Name one of its parameters. A value for its body belongs in the link's "requestBody".`
    : "Name one of its parameters, or remove this one.";
  return {
    message: `The link's target, ${nameOf(target)}, has no parameter ${quote(key)}.`,
    ...respell(wholeOf(key), meant, otherwise),
  };
}

export const linkParameters = defineRule({
  id: "link-parameters",
  defaultSeverity: "warn",
  description: "A Link's parameter that its target lacks.",
  checks: [
    on(linkSite, (link, { report }) => {
      const map = link.references.follow(child(link.node, "parameters"));
      const passed = map ? entries(map) : [];
      const uses = (passed.length > 0 && targetOf(link).uses) || [];
      const [target] = uses;
      if (!target || uses.length > MAX_USES) return;
      for (const entry of passed) {
        const key = String(entry.key);
        if (uses.some((use) => accepts(inputsOf(use, link), key))) continue;
        report(atKey(entry), explain(key, target, link));
      }
    }),
  ],
});
