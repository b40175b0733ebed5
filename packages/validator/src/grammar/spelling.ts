import { characterAt } from "../messages/quote.ts";
import { scanVarname } from "./scanner.ts";

/** The triplet of an ASCII character. */
export function toTriplet(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
}

export function hasLoneSurrogate(text: string): boolean {
  return /\p{Cs}/u.test(text);
}

/** The UTF-8 triplets of every character, or undefined for text with a lone surrogate. */
export function toTriplets(text: string): string | undefined {
  if (hasLoneSurrogate(text)) return undefined;
  return Array.from(text, (character) =>
    character < "\x80" ? toTriplet(character) : encodeURIComponent(character),
  ).join("");
}

/** Spells any non-empty name as a `varname`, by percent-encoding what may not stand in one. */
export function toVarname(name: string): string | undefined {
  let spelled = "";
  let index = 0;
  while (index < name.length) {
    const end = scanVarname(name, index);
    if (end > index) {
      spelled += name.slice(index, end);
      index = end;
      continue;
    }
    const character = characterAt(name, index);
    const triplets = toTriplets(character);
    if (triplets === undefined) return undefined;
    spelled += triplets;
    index += character.length;
  }
  return spelled;
}

export function isVarname(name: string): boolean {
  return name !== "" && scanVarname(name, 0) === name.length;
}

/** The ASCII of what an input method for Chinese or Japanese types in its place. */
export function toHalfWidth(text: string): string {
  return text
    .replaceAll("、", ",")
    .replace(/[\u3000\ufe50-\ufe6b\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"));
}
