// What a class says about its own members.
import type { TSESTree } from "@typescript-eslint/utils";
import { isWritten, keyName, lastName, type Node, type SourceCode } from "../ast.ts";
import { unwrap, withWrappers } from "../ast.ts";
import { findVariable } from "./variables.ts";

export interface ClassMember {
  /** Its initialiser, or the method itself, and all that is assigned to it. */
  readonly values: Node[];
  readonly reads: Node[];
  type?: Node;
  /** Whether it also gets a value that is not among `values`. */
  isOpen?: true;
}

type Owner = readonly [body: TSESTree.ClassBody, isStatic: boolean];

function ownerOfThis(node: Node): Owner | undefined {
  for (let step = node; step.parent; step = step.parent) {
    const { type, parent } = step;
    if (parent.type === "ClassBody") return [parent, !("static" in step) || step.static];
    const bindsThis = type === "FunctionExpression" || type === "FunctionDeclaration";
    if (bindsThis && parent.type !== "MethodDefinition") return undefined;
  }
  return undefined;
}

function ownerOf({ object }: TSESTree.MemberExpression, source: SourceCode): Owner | undefined {
  const node = unwrap(object);
  if (node.type === "ThisExpression") return ownerOfThis(node);
  const definition = findVariable(node, source)?.defs[0];
  return definition?.type === "ClassName" ? [definition.node.body, true] : undefined;
}

function* descendants(root: Node, source: SourceCode): Generator<Node> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
    for (const key of source.visitorKeys[node.type] ?? []) {
      const field = fields[key];
      for (const child of Array.isArray(field) ? field : [field]) if (child) pending.push(child);
    }
  }
}

function getterValue({ body }: TSESTree.MethodDefinition["value"]): Node | undefined {
  const [first] = body?.body ?? [];
  return (first?.type === "ReturnStatement" && first.argument) || undefined;
}

class Members {
  readonly #byName = new Map<string, ClassMember>();

  constructor(body: TSESTree.ClassBody, source: SourceCode) {
    for (const element of body.body) this.#declare(element);
    for (const node of descendants(body, source)) {
      if (node.type !== "MemberExpression") continue;
      const [owner, isStatic = false] = ownerOf(node, source) ?? [];
      if (owner === body) this.#use(node, this.get(lastName(node), isStatic));
    }
  }

  get(name: string | undefined, isStatic: boolean): ClassMember {
    const key = `${isStatic} ${name}`;
    const member = this.#byName.get(key) ?? { values: [], reads: [] };
    if (name !== undefined) this.#byName.set(key, member);
    return member;
  }

  #declare(element: TSESTree.ClassElement): void {
    if (element.type !== "PropertyDefinition" && element.type !== "MethodDefinition") return;
    const member = this.get(keyName(element.key, element.computed), element.static);
    if (element.type === "PropertyDefinition") {
      member.type = element.typeAnnotation?.typeAnnotation;
      if (element.value) member.values.push(element.value);
    } else if (element.kind === "constructor") {
      for (const parameter of element.value.params) this.#declareParameter(parameter);
    } else {
      const value = element.kind === "get" ? getterValue(element.value) : element.value;
      if (value && element.kind !== "set") member.values.push(value);
      else member.isOpen = true;
    }
  }

  #declareParameter(node: TSESTree.Parameter): void {
    if (node.type !== "TSParameterProperty") return;
    const { parameter } = node;
    const name = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
    const member = this.get(keyName(name, false), false);
    if (parameter.type === "AssignmentPattern") member.values.push(parameter.right);
    member.type = name.typeAnnotation?.typeAnnotation;
    member.isOpen = true;
  }

  #use(node: Node, member: ClassMember): void {
    const outer = withWrappers(node);
    const { parent } = outer;
    const isSet =
      parent?.type === "AssignmentExpression" && /^(?:\?\?|\|\|)?=$/.test(parent.operator);
    if (!isWritten(node)) member.reads.push(outer);
    else if (isSet) member.values.push(parent.right);
    else member.isOpen = true;
  }
}

const classes = new WeakMap<Node, Members>();

function membersOf(body: TSESTree.ClassBody, source: SourceCode): Members {
  const members = classes.get(body) ?? new Members(body, source);
  classes.set(body, members);
  return members;
}

/** The member that a `this.name`, a `Class.name` or a field's declaration stands for. */
export function classMember(node: Node, source: SourceCode): ClassMember | undefined {
  if (node.type === "PropertyDefinition") {
    return membersOf(node.parent, source).get(keyName(node.key, node.computed), node.static);
  }
  const owner = node.type === "MemberExpression" && ownerOf(node, source);
  return owner ? membersOf(owner[0], source).get(lastName(node), owner[1]) : undefined;
}
