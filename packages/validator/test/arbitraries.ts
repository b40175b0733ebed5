import fc from "fast-check";

export const seeded = (numRuns) => ({
  seed: Number(process.env.SEED ?? 6570),
  numRuns: numRuns * Number(process.env.RUNS_FACTOR ?? 1),
});

const text = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength });

const awkward = text([..."ab1.-_~ /?#&=,;:@%é😀", "%2F", "%41", "%FF"], 4);
const word = text([..."ab1 é"], 3);

const valueOf = (string) =>
  fc.oneof(
    { weight: 4, arbitrary: string },
    fc.constant(undefined),
    fc.array(string, { maxLength: 3 }),
    fc.array(fc.tuple(string, string), { maxLength: 3 }).map((pairs) => new Map(pairs)),
  );

const literal = fc.constantFrom(...["/", "/p", ".", "-", "é", "%20", "?k=1", "&k=", "#", ";", ","]);
const operator = fc.constantFrom("", "", "+", "#", ".", "/", ";", "?", "&");
const modifier = fc.constantFrom("", "", "", "*", ":2");
const expression = fc.tuple(
  operator,
  fc.array(fc.tuple(fc.nat(2), modifier), { minLength: 1, maxLength: 3 }),
);

/** A template with values that it can expand. With `repeats`, its variables share three names. */
export function templateWithValues({ repeats }) {
  const values = fc.array(valueOf(repeats ? word : awkward), { minLength: 12, maxLength: 12 });
  const parts = fc.array(fc.oneof(literal, expression), { maxLength: 4 });
  return fc.tuple(parts, values).map(([parts, pool]) => {
    const values = {};
    let count = 0;
    const write = ([shared, modifier]) => {
      const index = repeats ? shared : count++;
      values[`v${index}`] = pool[index];
      const isComposite = typeof pool[index] === "object";
      return `v${index}${modifier === ":2" && isComposite ? "" : modifier}`;
    };
    const pieces = parts.map((part) =>
      typeof part === "string" ? part : `{${part[0]}${part[1].map(write).join(",")}}`,
    );
    return { text: pieces.join(""), values };
  });
}

/** Equal for two URIs that differ only in query order and in optional percent-encoding. */
export function canonical(uri) {
  const [, head, query, fragment] = /^([^?#]*)(?:\?([^#]*))?(.*)$/s.exec(uri);
  const respell = (part, significant) =>
    part.replace(/%[\dA-F]{2}|[^\0-\x7f]+/gi, (found) => {
      if (!found.startsWith("%")) return encodeURIComponent(found);
      const character = String.fromCharCode(parseInt(found.slice(1), 16));
      const keeps = character > "\x7f" || `%${significant}`.includes(character);
      return keeps ? found.toUpperCase() : character;
    });
  const parameters = query?.split("&").map((parameter) => respell(parameter, "&#"));
  return [respell(head, "/?#"), parameters?.sort(), respell(fragment, "")];
}
