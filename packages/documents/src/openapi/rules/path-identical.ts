import { quote } from "@uri-template-lint/validator/internal";
import { defineRule, on } from "../../core/rule.ts";
import { namesOf } from "../paths/names.ts";
import { type PathSite, pathsSite } from "../paths/sites.ts";

/** The path without its names. What a router reads beside a name, as in `{id:\d+}`, stays. */
function shapeOf(path: PathSite): string {
  const plain = path.text.replace(/\{[\w-]+\}/g, "{}");
  if (!/\{[^}]|\$\{/.test(plain) && path.template.routerSyntax.length === 0) return plain;
  const names = namesOf(path);
  return path.template.literals
    .map(({ start, end }, index) => {
      const name = index < path.template.placeholders.length ? names[index] : undefined;
      const literal = path.text.slice(start, end);
      if (!name) return literal;
      const isVerbatim = /^[?&#]/.test(name.written) || name.foreign?.origin === "substitution";
      const rest = name.names.reduce((text, bare) => text.replace(bare, ""), name.written);
      return `${literal}{${isVerbatim ? name.written : rest}}`;
    })
    .join("");
}

export const pathIdentical = defineRule({
  id: "path-identical",
  defaultSeverity: "error",
  description: "Two paths that differ only in their names.",
  checks: [
    on(pathsSite, (paths, { report }) => {
      const firsts = new Map<string, PathSite>();
      for (const path of paths) {
        const shape = shapeOf(path);
        const first = firsts.get(shape);
        if (!first) firsts.set(shape, path);
        if (!first || first.text === path.text) continue;
        const { placeholders } = first.template;
        const differing = path.template.placeholders.find(
          ({ name }, index) => name !== placeholders[index]?.name,
        );
        report(path, {
          start: differing?.start,
          end: differing?.end,
          message: `This path is the same as ${quote(first.text)}: only the names differ.`,
          help: "Put the operations of both under one path.",
        });
      }
    }),
  ],
});
