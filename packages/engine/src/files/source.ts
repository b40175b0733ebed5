import type { SourceDocument } from "@uri-template-lint/documents";
import { withWordsUnescaped } from "../syntax/escapes.ts";
import { hintFor } from "../syntax/hints.ts";
import { Lines } from "../syntax/lines.ts";
import { parseText } from "../syntax/parse.ts";
import { type ParsedDocument, SyntaxFault } from "../syntax/types.ts";
import { decode } from "./encoding.ts";
import type { Content } from "./host.ts";

export type FileDocument = ParsedDocument & SourceDocument;

/** A file that has been read. It is parsed when its documents or its fault are first asked for. */
export class Source {
  readonly path: string;
  readonly text: string;
  readonly lines: Lines;
  readonly #isLegacy: boolean;
  readonly #answers = new Map<object, boolean>();
  #unescaped: string | undefined;
  #parsed: readonly FileDocument[] | SyntaxFault | undefined;

  constructor(path: string, content: Content) {
    const { text, encoding } = decode(content);
    this.path = path;
    this.text = text;
    this.lines = new Lines(text);
    this.#isLegacy = encoding === "windows-1252";
  }

  /** None for a file that does not parse. */
  get documents(): readonly FileDocument[] {
    const parsed = (this.#parsed ??= this.#parse());
    return parsed instanceof SyntaxFault ? [] : parsed;
  }

  get fault(): SyntaxFault | undefined {
    const parsed = (this.#parsed ??= this.#parse());
    return parsed instanceof SyntaxFault ? parsed : undefined;
  }

  /** False only when the text surely spells none of the words. Give the same list each time. */
  mayHold(words: readonly string[] | RegExp): boolean {
    let answer = this.#answers.get(words);
    if (answer === undefined) {
      const isIn = (text: string): boolean =>
        words instanceof RegExp ? words.test(text) : words.some((word) => text.includes(word));
      answer = isIn(this.text) || isIn((this.#unescaped ??= withWordsUnescaped(this.text) ?? ""));
      this.#answers.set(words, answer);
    }
    return answer;
  }

  #parse(): FileDocument[] | SyntaxFault {
    try {
      return parseText(this.text, this.path).map((parsed) => ({ ...parsed, file: this.path }));
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
      fault.help ??= hintFor(fault, this.text, this.#isLegacy);
      return fault;
    }
  }
}
