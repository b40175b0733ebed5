import { quote } from "@uri-template-lint/validator/internal";
import { lastName } from "../ast.ts";
import { isSound } from "../dialects/dialect.ts";
import { defineRule } from "../rule.ts";
import { isHarmless } from "../values/harmless.ts";

/** What may stand before a hole that is part of the base URL: a method, a scheme and a host. */
const BASE = /^(?:(?:[a-z]+|\0) )?(?:(?:https?:|wss?:|\0:?)?\/\/[^/?#]*|\0*)$/i;
/** With no separator before it, such a name brings its own, and so is a piece of the template. */
const PIECE_NAME = /(?:path|route|suffix|query)$/i;

export const noInterpolation = defineRule({
  description: "A `${...}` that puts a value into a template unencoded.",
  severity: "warn",
  offers: {},
  check({ dialect, stretches, text: { holes, fragments } }, reporter) {
    if (dialect.isPassive || holes.length === 0 || !isSound(dialect, stretches)) return;
    const { source } = reporter;
    let before = "";
    for (const [index, hole] of holes.entries()) {
      before += `${index > 0 ? "\0" : ""}${fragments[index]?.text}`;
      const isInExpression = before.lastIndexOf("{") > before.lastIndexOf("}");
      if (hole.parent?.type !== "TemplateLiteral" || isInExpression) continue;
      const isPiece = !/[/=]$/.test(before) && PIECE_NAME.test(lastName(hole) ?? "");
      if (isPiece || BASE.test(before) || isHarmless(hole, source)) continue;
      const position = hole.parent.expressions.indexOf(hole as never);
      const [left, right] = hole.parent.quasis.slice(position);
      const variable = quote(`{${lastName(hole)?.replace(/\W/g, "") || "name"}}`);
      reporter.report(
        [(left ?? hole).range[1] - 2, (right ?? hole).range[0] + 1],
        `This value goes into the template unencoded, so a "/", "#" or "{" in it changes the URI. ` +
          `Write ${variable} and expand it, or use encodeURIComponent.`,
      );
    }
  },
});
