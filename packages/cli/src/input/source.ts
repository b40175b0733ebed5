import { hintFor } from "../syntax/hints.ts";
import { Lines } from "../syntax/lines.ts";
import { parseText } from "../syntax/parse.ts";
import { type ParsedDocument, SyntaxFault } from "../syntax/types.ts";
import { decode, isLegacy } from "./encoding.ts";

/** A file that has been read. One that does not parse has a fault and no documents. */
export interface Source {
  readonly path: string;
  readonly text: string;
  readonly lines: Lines;
  readonly documents: readonly ParsedDocument[];
  readonly fault?: SyntaxFault;
}

export function toSource(path: string, bytes: Buffer): Source {
  const text = decode(bytes);
  const file = { path, text, lines: new Lines(text) };
  try {
    return { ...file, documents: parseText(text, path) };
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    fault.help ??= hintFor(fault, text, isLegacy(bytes));
    return { ...file, documents: [], fault };
  }
}
