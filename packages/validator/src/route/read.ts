// Reads each section of a URI by one route.
import { LITERAL, UNRESERVED } from "../grammar/characters.ts";
import { type Cut, fit, type Terms } from "./fit.ts";
import type { Origin } from "./origin.ts";
import { claim, type Pair, readLeftOver, readNamed, toPairs } from "./pairs.ts";
import { type Parameter, type Piece, type Query, type Route, spansSegments } from "./route.ts";
import type { Settings } from "./settings.ts";
import { rawSlice, type Subject, toSubject } from "./subject.ts";
import { assign, isSameValue, Reader, type Reading } from "./values.ts";

const NO_QUERY: Query = { required: [], optional: [] };

function cut(
  pieces: readonly Piece[],
  subject: Subject,
  reader: Reader,
  section: Terms["section"],
  origin?: Origin,
): Cut[] | undefined {
  const accepts: Terms["accepts"] = ({ variable, separator }, start, end) =>
    reader.value(rawSlice(subject, start, end), variable, separator) !== undefined;
  return fit(pieces, subject, { section, origin, accepts });
}

function readCuts(cuts: Cut[], subject: Subject, reader: Reader, values: Reading): boolean {
  return cuts.every(({ piece, start, end }) => {
    const raw = rawSlice(subject, start, end);
    if (piece.type === "slot") {
      return assign(values, piece.variable, reader.value(raw, piece.variable, piece.separator));
    }
    const { variables, separator } = piece;
    const pairs = toPairs(raw, separator, reader);
    const ignores = separator === "&" && !reader.settings.rejectsUnknown;
    return (
      readNamed(variables, pairs, reader, values) &&
      readLeftOver(variables, pairs, reader, values, ignores)
    );
  });
}

export class Sections {
  readonly reader: Reader;
  readonly #inQuery: Reader;

  constructor(settings: Settings) {
    this.reader = new Reader(settings, false);
    this.#inQuery = new Reader(settings, settings.plusAsSpace);
  }

  /** Fills `values`, and gives the places that they came from. */
  readPath(route: Route, path: Subject, origin: Origin, values: Reading): Cut[] | undefined {
    const cuts = cut(route.path, path, this.reader, "path", origin);
    return cuts && readCuts(cuts, path, this.reader, values) ? cuts : undefined;
  }

  /** Reads the query and the fragment, which begin at `pathEnd`, and checks the bound values. */
  readRest(route: Route, uri: string, pathEnd: number, values: Reading): boolean {
    const { query, fragment, bound } = route;
    const hash = uri.indexOf("#", pathEnd);
    const end = hash < 0 ? uri.length : hash;
    if (query || this.reader.settings.rejectsUnknown) {
      if (!this.#readQuery(query ?? NO_QUERY, uri.slice(pathEnd + 1, end), values)) return false;
    }
    if (fragment && !this.#readFragment(fragment, uri.slice(end), values)) return false;
    return (
      bound.length === 0 ||
      bound.every(
        ([name, value]) => isSameValue(values[name], value) && Reflect.deleteProperty(values, name),
      )
    );
  }

  #readFragment(pieces: readonly Piece[], text: string, values: Reading): boolean {
    const subject = toSubject(text);
    const cuts = cut(pieces, subject, this.reader, "fragment");
    return cuts !== undefined && readCuts(cuts, subject, this.reader, values);
  }

  #readQuery(query: Query, text: string, values: Reading): boolean {
    const { required, optional } = query;
    if (text === "") return required.length === 0;
    const reader = this.#inQuery;
    const pairs = toPairs(text, "&", reader);
    const take = (parameter: Parameter): boolean => this.#take(parameter, query, pairs, values);
    return (
      required.every((parameter) => parameter.key === undefined || take(parameter)) &&
      readNamed(optional, pairs, reader, values) &&
      required.every((parameter) => parameter.key !== undefined || take(parameter)) &&
      readLeftOver(optional, pairs, reader, values, !reader.settings.rejectsUnknown)
    );
  }

  /** Finds a parameter that the template writes out. `?{+query}` takes all that are unknown. */
  #take(
    { key, pieces }: Parameter,
    query: Query,
    pairs: readonly Pair[],
    values: Reading,
  ): boolean {
    const open = key === undefined ? pairs.filter(({ isKnown }) => !isKnown) : claim(pairs, key);
    const takesAll = key === undefined && pieces.some(spansSegments);
    // The first value under a name counts, unless the template has that name again.
    const uses = [...query.required, ...query.optional].filter((other) => other.key === key);
    const tried = key !== undefined && uses.length === 1 ? open.slice(0, 1) : open;
    for (const group of takesAll ? [open] : tried.map((pair) => [pair])) {
      const texts = group.map(({ text, raw }) => (key === undefined ? text : raw));
      const isRead = this.#readParameter(pieces, texts.join("&"), values);
      if (isRead === undefined) continue;
      for (const pair of group) pair.isKnown = pair.isTaken = true;
      return isRead;
    }
    return false;
  }

  /** Undefined when the text does not fit, and false when a value is refused. */
  #readParameter(pieces: readonly Piece[], raw: string, values: Reading): boolean | undefined {
    const reader = this.#inQuery;
    // A form encodes the fixed text too, as the ":" of `?q=repo:{name}`.
    for (const decodes of raw.includes("%") ? [UNRESERVED, LITERAL] : [UNRESERVED]) {
      const subject = toSubject(raw, { decodes, plusAsSpace: reader.plusAsSpace });
      const cuts = cut(pieces, subject, reader, "query");
      if (cuts) return readCuts(cuts, subject, reader, values);
    }
    return undefined;
  }
}
