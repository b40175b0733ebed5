import {
  children,
  child,
  isObject,
  isString,
  items,
  member,
  type Node,
  oneOrMany,
} from "../core/node.ts";
import { decodeLeniently } from "../core/pointers.ts";
import { isReference } from "../core/references.ts";
import type { Declarations } from "../shared/variables/sites.ts";
import { spellVarname } from "../shared/variables/visit.ts";

const BUILT_IN = new Map(
  ["_row", "_sourceRow", "_column", "_sourceColumn", "_name"].map((name) => [name, true]),
);

/** One title, a list of them, or either for each language. */
function titlesOf(column: Node): string[] {
  const titles = child(column, "titles");
  return (isString(titles) ? [titles] : children(titles).flatMap(oneOrMany))
    .filter(isString)
    .map(({ value }) => value);
}

/** The first title in the file's language names a column. Each language's first is let pass. */
function namingTitlesOf(column: Node): string[] {
  const titles = child(column, "titles");
  return (isObject(titles) ? children(titles) : [titles]).flatMap(
    (list) => oneOrMany(list).find(isString)?.value ?? [],
  );
}

/** The variables of a table with this schema. `table` names it in messages. */
export function readColumns(schema: Node | undefined, table: string): Declarations {
  const columns = schema ? items(child(schema, "columns")) : [];
  const names = new Map<string, Node>();
  const aliases = new Map<string, string>();
  let isComplete = columns.length > 0;
  for (const [index, column] of columns.entries()) {
    const name = child(column, "name");
    const titles = titlesOf(column);
    if (isString(name)) {
      names.set(decodeLeniently(name.value), column);
      for (const title of titles) aliases.set(title, decodeLeniently(name.value));
    } else {
      const naming = namingTitlesOf(column);
      const [first = `_col.${index + 1}`] = naming;
      for (const title of [first, ...naming]) names.set(title, column);
      for (const title of titles) aliases.set(title, first);
      // Without a name or a title, the header of the CSV file may give one, if the column is in it.
      const isVirtual = member(column.value, "virtual") === true;
      isComplete &&= (titles.length > 0 || isVirtual) && !isReference(name);
    }
  }
  return {
    scopes: isComplete ? [names, BUILT_IN] : undefined,
    where: `a column of ${table}`,
    howToDeclare: `Use the "name" of one of its columns: any other variable expands to nothing.`,
    spell: spellVarname,
    aliases,
  };
}

/** A table that takes a template from its group. */
interface Heir {
  readonly name: string;
  readonly columns: Declarations;
}

/**
 * What a group's template is compared with: the columns of all its heirs, where a name that none
 * has is one fault, and then those of each, for the names that only others have.
 */
export function inheritedColumns(heirs: readonly Heir[], property: string): Declarations[] {
  const distinct = [...new Map(heirs.map((heir) => [heir.columns, heir])).values()];
  const [first] = distinct;
  if (!first) return [];
  const areKnown = distinct.every(({ columns }) => columns.scopes);
  const names = new Map(distinct.flatMap(({ columns }) => [...(columns.scopes?.[0] ?? [])]));
  const all = {
    ...first.columns,
    scopes: areKnown ? [names, BUILT_IN] : undefined,
    where: "a column of any table that inherits this template",
  };
  const each = distinct.map(({ name, columns }) => ({
    ...columns,
    where: `a column of ${name}`,
    explainElsewhere: () =>
      `Other tables have it. Give this one a column of that name, or its own "${property}".`,
    only: names,
  }));
  return [all, ...each];
}
