// A group holds tables, a table has a schema, and a schema columns. A template on any of them holds
// for each column below it, until a nearer one takes its place.
import { quote } from "@uri-template-lint/validator/internal";
import { child, isObject, isString, items, member, type Node } from "../core/node.ts";
import { isReference } from "../core/references.ts";
import type { NodeType, Walk } from "../core/walk.ts";
import { ignoredTemplateSite } from "../shared/templates/sites.ts";
import { findUnquoted } from "../shared/unquoted.ts";
import { type Declarations, variablesSite } from "../shared/variables/sites.ts";
import { visitDeclaring } from "../shared/variables/visit.ts";
import { inheritedColumns, readColumns } from "./columns.ts";

const PROPERTIES = ["aboutUrl", "propertyUrl", "valueUrl"];

/** Past this many tables, what they inherit from their group is no longer compared with each. */
const MAX_HEIRS = 1000;

interface Schema {
  readonly columns: Declarations;
  /** The properties that it takes from its table for at least one column. */
  readonly inherited: readonly string[];
}

const NO_COLUMNS = readColumns(undefined, "");

function lacks(holder: Node, property: string): boolean {
  return member(holder.value, property) === undefined;
}

function visitProperty(holder: Node, property: string, columns: Declarations, walk: Walk): void {
  if (lacks(holder, property)) return;
  const node = child(holder, property);
  // `null` is how some undo what they would inherit.
  if (isString(node) || findUnquoted(node) || isReference(node) || node.value === null) {
    walk.emit(variablesSite, { templates: visitDeclaring(node, columns, walk) });
  } else {
    walk.emit(ignoredTemplateSite, node);
  }
}

function visitSchema(node: Node, walk: Walk): Schema {
  const columns = readColumns(node, "this table");
  const list = items(child(node, "columns"));
  for (const holder of [node, ...list]) {
    for (const property of PROPERTIES) visitProperty(holder, property, columns, walk);
  }
  const inherited = PROPERTIES.filter(
    (property) => lacks(node, property) && list.some((column) => lacks(column, property)),
  );
  return { columns, inherited };
}

const schemasSeen = (): Map<unknown, Schema> => new Map();

/** Tables may share a schema. One that is given by its URL is out of reach. */
function schemaOf(node: Node, walk: Walk): Schema {
  if (!isObject(node)) return { columns: NO_COLUMNS, inherited: PROPERTIES };
  const seen = walk.state(schemasSeen);
  const schema = seen.get(node.value) ?? visitSchema(node, walk);
  seen.set(node.value, schema);
  return schema;
}

function visitTable(table: Node, schemaNode: Node, walk: Walk): Schema {
  const { columns, inherited } = schemaOf(schemaNode, walk);
  for (const property of PROPERTIES) visitProperty(table, property, columns, walk);
  const isShown = member(table.value, "suppressOutput") !== true;
  return { columns, inherited: inherited.filter((name) => isShown && lacks(table, name)) };
}

function visitGroup(group: Node, walk: Walk): void {
  const shared = child(group, "tableSchema");
  const tables = items(child(group, "tables")).map((table, index) => {
    const own = child(table, "tableSchema");
    const url = member(table.value, "url");
    return {
      name: typeof url === "string" ? quote(url) : `table ${index + 1}`,
      ...visitTable(table, own.value === undefined ? shared : own, walk),
    };
  });
  for (const property of PROPERTIES) {
    const heirs = tables
      .slice(0, MAX_HEIRS)
      .filter(({ inherited }) => inherited.includes(property));
    for (const columns of inheritedColumns(heirs, property)) {
      visitProperty(group, property, columns, walk);
    }
  }
  // What no table inherits must still be valid.
  schemaOf(shared, walk);
  for (const property of PROPERTIES) visitProperty(group, property, NO_COLUMNS, walk);
}

/** A group of tables, one table, or a schema by itself. */
export const csvwDocument: NodeType = (root, walk) => {
  if (!lacks(root, "tables")) visitGroup(root, walk);
  else if (!lacks(root, "columns")) schemaOf(root, walk);
  else visitTable(root, child(root, "tableSchema"), walk);
};
