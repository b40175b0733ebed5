// Follows a name to the one expression that it always holds.
import type { TSESTree } from "@typescript-eslint/utils";
import { dottedName, isCall, isWritten, keyName, lastName, memberAround } from "../ast.ts";
import { type Node, type SourceCode, unwrap } from "../ast.ts";
import { classMember } from "./classes.ts";
import { findVariable, isReassigned, patternKeys, readsOf, soleDeclarator } from "./variables.ts";

const MAX_STEPS = 30;

/** Stands for a member that an object is sure to lack. */
export const ABSENT = Symbol("absent");

/** A member of an object literal or of an enum. Undefined where that cannot be told. */
export function lookUp(owner: Node, name: string): Node | typeof ABSENT | undefined {
  if (owner.type === "TSEnumDeclaration") {
    // Parsers before typescript-eslint 8 give no `body`.
    const { members } = (owner.body as TSESTree.TSEnumBody | undefined) ?? owner;
    return members.find(({ id }) => keyName(id, false) === name)?.initializer;
  }
  if (owner.type === "ArrayExpression") {
    const isPlain = owner.elements.every((item) => item?.type !== "SpreadElement");
    return (isPlain && owner.elements[Number(name)]) || undefined;
  }
  if (owner.type !== "ObjectExpression") return undefined;
  for (const member of owner.properties.toReversed()) {
    const key = member.type === "Property" ? keyName(member.key, member.computed) : undefined;
    if (member.type !== "Property" || key === undefined) return undefined;
    if (key === name) return member.kind === "init" ? member.value : undefined;
  }
  return ABSENT;
}

function memberValue(owner: Node | undefined, name: string, source: SourceCode): Node | undefined {
  const value = owner && lookUp(resolve(owner, source), name);
  return value === ABSENT ? undefined : value;
}

/** Whether code assigns to a member of that name, anywhere below the variable that it is read from. */
function isReplaced(node: TSESTree.MemberExpression, name: string, source: SourceCode): boolean {
  const object = unwrap(node.object);
  if (object.type === "MemberExpression" && !classMember(object, source)) {
    return isReplaced(object, name, source);
  }
  const reads = classMember(object, source)?.reads ?? readsOf(findVariable(object, source));
  return reads.some((read) => {
    if (isCall(read.parent) && dottedName(read.parent.callee) === "Object.assign") {
      return read.parent.arguments[0] === read;
    }
    for (let member = memberAround(read); member; member = memberAround(member)) {
      if (isWritten(member)) return (lastName(member) ?? name) === name;
    }
    return false;
  });
}

function variableValue(node: Node, source: SourceCode): Node | undefined {
  const variable = findVariable(node, source);
  const definition = variable?.defs[0];
  if (!variable || !definition) return undefined;
  if (definition.type === "TSEnumName") return definition.node;
  if (definition.type === "FunctionName") {
    return isReassigned(variable) ? undefined : definition.node;
  }
  const declarator = soleDeclarator(variable);
  if (!declarator?.init) return undefined;
  return patternKeys(variable, declarator.id)?.reduce<Node | undefined>(
    (owner, key) => memberValue(owner, key, source),
    declarator.init,
  );
}

function findValue(node: Node, source: SourceCode): Node | undefined {
  if (node.type === "Identifier") return variableValue(node, source);
  if (node.type !== "MemberExpression") return undefined;
  const own = classMember(node, source);
  if (own) return own.values.length === 1 && !own.isOpen ? own.values[0] : undefined;
  const name = lastName(node);
  const value = name === undefined ? undefined : memberValue(node.object, name, source);
  return value && !isReplaced(node, name ?? "", source) ? value : undefined;
}

const values = new WeakMap<Node, Node | undefined>();

/** What a variable, or a member of a constant object or of a class, always holds. */
export function constantValue(node: Node, source: SourceCode): Node | undefined {
  if (isCall(node)) {
    return dottedName(node.callee) === "Object.freeze" ? node.arguments[0] : undefined;
  }
  if (!values.has(node)) {
    // A constant that is defined by itself finds this entry.
    values.set(node, undefined);
    values.set(node, findValue(node, source));
  }
  return values.get(node);
}

/** The expression at the end of a chain of constants. */
export function resolve(written: Node, source: SourceCode): Node {
  let node = unwrap(written);
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    const value = constantValue(node, source);
    if (!value) break;
    node = unwrap(value);
  }
  return node;
}
