// Finds a file's templates once, for all the rules.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { type Call, constantValue, type Node, type SourceCode, unwrap } from "../ast.ts";
import type { Settings } from "../settings.ts";
import { evaluate, outlineOf } from "../text/evaluate.ts";
import { stretchesOf } from "../text/stretches.ts";
import { findInCall } from "./calls.ts";
import { MODULE_HINT } from "./libraries.ts";
import { findByComments, findByName, findByTag } from "./names.ts";
import { findByShape } from "./shapes.ts";
import type { Candidate, Site } from "./site.ts";

/** Something that each way of finding needs. Most files have none, and then nothing listens. */
const CALL_HINT = /\.(?:request|paginate|registerResource|[A-Z]{3,7})\b|UriTemplate/;
const NAME_HINT = /(?:ur[il]|href)_?template|templated/i;
const SHAPE_HINT = /\{[?&]|\}[^{}]*\{/;

/** The strings that an expression may give: each branch of a choice, and each item of a list. */
function alternativesOf(root: Node, source: SourceCode): Node[] {
  const found: Node[] = [];
  const seen = new Set([root]);
  for (const written of seen) {
    const node = unwrap(written);
    const value = constantValue(node, source);
    if (node.type === "ConditionalExpression") seen.add(node.consequent).add(node.alternate);
    else if (node.type === "LogicalExpression") seen.add(node.left).add(node.right);
    else if (value) seen.add(value);
    else if (node.type !== "ArrayExpression") found.push(node);
    else for (const item of node.elements) if (item) seen.add(item);
  }
  return found;
}

export class Finder {
  readonly settings: Settings;
  readonly #source: SourceCode;
  readonly #calls: Candidate[] = [];
  readonly #marked: Candidate[] = [];
  readonly #literals: Node[] = [];
  #sites: Site[] | undefined;

  constructor(source: SourceCode, settings: Settings) {
    this.#source = source;
    this.settings = settings;
  }

  /** For one rule to return, so that the search rides on ESLint's own walk. */
  listeners(): TSESLint.RuleListener {
    const [source, settings] = [this.#source, this.settings];
    const { functions, properties, tags } = settings;
    const followsImports = MODULE_HINT.test(source.text) || functions.length > 0;
    const hasNames = followsImports || NAME_HINT.test(source.text);
    const onCall = (call: Call): void => {
      this.#calls.push(...findInCall(call, functions, followsImports, source));
    };
    const onName = (node: Node): void => {
      this.#marked.push(...findByName(node, settings, source));
    };
    const onTag = (node: TSESTree.TaggedTemplateExpression): void => {
      this.#marked.push(...findByTag(node, settings, source));
    };
    return {
      Literal: (node) => {
        if (typeof node.value === "string" && SHAPE_HINT.test(node.value))
          this.#literals.push(node);
      },
      TemplateLiteral: (node) => {
        if (node.quasis.some(({ value }) => value.raw.includes("{"))) this.#literals.push(node);
      },
      ...((followsImports || CALL_HINT.test(source.text)) && {
        CallExpression: onCall,
        NewExpression: onCall,
      }),
      ...((hasNames || properties.length + tags.length > 0) && {
        AssignmentExpression: onName,
        AssignmentPattern: onName,
        JSXAttribute: onName,
        Property: onName,
        PropertyDefinition: onName,
        VariableDeclarator: onName,
        TaggedTemplateExpression: onTag,
      }),
    };
  }

  /** Complete once the walk has ended. */
  get sites(): readonly Site[] {
    return (this.#sites ??= this.#findSites());
  }

  /** A call knows best who reads a string, and a shape least, so a literal goes to the first claim. */
  #findSites(): Site[] {
    const source = this.#source;
    const commented = source.text.includes("uri-template") ? findByComments(source) : [];
    const shaped = this.#literals.flatMap((literal) => findByShape(literal, source));
    const sites: Site[] = [];
    const claimed = new Set<Node>();
    for (const candidates of [this.#calls, [...commented, ...this.#marked], shaped]) {
      const claims: Node[] = [];
      for (const candidate of new Map(candidates.map((found) => [found.node, found])).values()) {
        const { dialect, accepts, declared, isOpenEnded = false } = candidate;
        const alternatives = alternativesOf(candidate.node, source);
        const hasAlternatives = alternatives.length > 1;
        for (const node of alternatives) {
          const text = evaluate(node, source);
          const literals = text.fragments.flatMap(({ pieces }) =>
            pieces.map((piece) => piece.node),
          );
          const isNew = literals.some((literal) => declared ?? !claimed.has(literal));
          if (!isNew || accepts?.(outlineOf(text)) === false) continue;
          for (const literal of literals) claims.push(literal);
          const stretches = stretchesOf(text, isOpenEnded);
          if (dialect) sites.push({ ...candidate, dialect, text, stretches, hasAlternatives });
        }
      }
      for (const literal of claims) claimed.add(literal);
    }
    return sites;
  }
}
