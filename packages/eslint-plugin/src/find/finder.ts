// Finds a file's templates once, for all the rules.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Call, Node, SourceCode } from "../ast.ts";
import { bracesOnly, unknown } from "../dialects/unknown.ts";
import { alternativesOf } from "../resolve/alternatives.ts";
import type { Settings } from "../settings.ts";
import { evaluate, outlineOf } from "../text/evaluate.ts";
import { stretchesOf } from "../text/stretches.ts";
import { findInCall } from "./calls.ts";
import { isUnderTest } from "./intent.ts";
import { findLaterUses } from "./later-uses.ts";
import { MODULE_HINT } from "./libraries.ts";
import { findByComments, findByName, findByTag } from "./names.ts";
import { findByShape } from "./shapes.ts";
import type { Candidate, Site } from "./site.ts";

/** Something that each way of finding needs. Most files have none, and then nothing listens. */
const CALL_HINT =
  /\.(?:request|paginate|registerResource|resource|[A-Z]{3,7})[(<.?]|(?:Ur[il]|UR[IL]|Resource)Template|["'`](?:[A-Z]{3,7}[ /]|\/[^\s"'`]*\{\w)/;
const NAME_HINT = /(?:ur[il]|href)_?template|templated|uri-template|resource/i;
/** A brace beside a name, in a string that could be a URL or a piece of one. */
const BRACE_HINT = /\{[+#./;?&]? ?[\w$%]|\w\}/;

export class Finder {
  readonly settings: Settings;
  readonly #source: SourceCode;
  readonly #followsImports: boolean;
  readonly #calls: Call[] = [];
  readonly #marked: Candidate[] = [];
  readonly #literals: Node[] = [];
  #sites: Site[] | undefined;

  constructor(source: SourceCode, settings: Settings) {
    this.#source = source;
    this.settings = settings;
    this.#followsImports = settings.functions.length > 0 || MODULE_HINT.test(source.text);
  }

  /** For one rule to return, so that the search rides on ESLint's own walk. */
  listeners(): TSESLint.RuleListener {
    const [source, settings] = [this.#source, this.settings];
    const { properties, tags } = settings;
    const hasNames = this.#followsImports || NAME_HINT.test(source.text);
    const onCall = (call: Call): void => {
      this.#calls.push(call);
    };
    const onName = (node: Node): void => {
      this.#marked.push(...findByName(node, settings, source));
    };
    const onTag = (node: TSESTree.TaggedTemplateExpression): void => {
      this.#marked.push(...findByTag(node, settings, source));
    };
    return {
      Literal: (node) => {
        if (typeof node.value === "string" && BRACE_HINT.test(node.value))
          this.#literals.push(node);
      },
      TemplateLiteral: (node) => {
        if (node.quasis.some(({ value }) => /[{}]/.test(value.raw))) this.#literals.push(node);
      },
      ...((this.#followsImports || tags.length > 0 || CALL_HINT.test(source.text)) && {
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
    return (this.#sites ??= this.#withLaterUses(this.#findSites()));
  }

  /** A call knows best who reads a string, and a shape least, so a literal goes to the first claim. */
  #findSites(): Site[] {
    const source = this.#source;
    const called = this.#calls.flatMap((call) =>
      findInCall(call, this.settings.functions, this.#followsImports, source),
    );
    const commented = source.text.includes("uri-template") ? findByComments(source) : [];
    const sites: Site[] = [];
    const claimed = new Set<Node>();
    const claim = (candidates: readonly Candidate[]): void => {
      const claims: Node[] = [];
      for (const candidate of new Map(candidates.map((found) => [found.node, found])).values()) {
        const { dialect, accepts, names, isOpenEnded = false } = candidate;
        const { nodes, isTable: isInTable } = alternativesOf(candidate.node, source);
        const hasAlternatives = nodes.length > 1;
        for (const node of nodes) {
          const text = evaluate(node, source);
          const literals = text.fragments.flatMap(({ pieces }) =>
            pieces.map((piece) => piece.node),
          );
          const hasNames = names?.some((list) => list.length > 0);
          const isNew = literals.some((literal) => hasNames || !claimed.has(literal));
          if (!isNew || accepts?.(outlineOf(text)) === false) continue;
          for (const literal of literals) claims.push(literal);
          const isReaderKnown = dialect !== unknown && dialect !== bracesOnly;
          if (!dialect || isUnderTest(candidate.node, isReaderKnown, source)) continue;
          const stretches = stretchesOf(text, isOpenEnded);
          sites.push({ ...candidate, dialect, text, stretches, hasAlternatives, isInTable });
        }
      }
      for (const literal of claims) claimed.add(literal);
    };
    claim(called);
    claim([...commented, ...this.#marked]);
    claim(findByShape(this.#literals, source));
    return sites;
  }

  #withLaterUses(sites: Site[]): Site[] {
    if (!sites.some(({ parsedBy }) => parsedBy)) return sites;
    const later = findLaterUses(this.#calls, this.#source);
    return sites.map((site) => {
      const uses = [site, ...((site.parsedBy && later.get(site.parsedBy)) ?? [])];
      const values = uses.flatMap((use) => use.values ?? []);
      return { ...site, values, names: uses.flatMap((use) => use.names ?? []) };
    });
  }
}
