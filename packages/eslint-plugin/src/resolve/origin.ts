// Follows an expression back to the module that it comes from. An origin reads as it would be
// written: `url-template#parseTemplate()` is the result of calling that export.
import { isCall, isStringLiteral, keyName, lastName, type Node } from "../ast.ts";
import { type SourceCode, unwrap } from "../ast.ts";
import { classMember } from "./classes.ts";
import { constantValue } from "./constants.ts";
import { findVariable, patternKeys, soleDeclarator, type Variable } from "./variables.ts";

/** What compilers wrap around `require`. */
const INTEROP = /^_*(?:import(?:Default|Star)|interopRequire(?:Default|Wildcard)|toESM)$/;
const SAME_TYPE = /^(?:InstanceType|ReturnType|Readonly|NonNullable)$/;

export function moduleOrigin(specifier: string): string {
  return `${specifier.replace(/^npm:(@?[^@]+)(?:@[^/]*)?/, "$1").replace(/\.[cm]?[jt]s$/, "")}#`;
}

/** A default export and the module itself are taken for the same thing, as interop makes them. */
export function memberOrigin(origin: string, name: string): string {
  if (!origin.endsWith("#")) return `${origin}.${name}`;
  return name === "default" ? origin : origin + name;
}

function loaded(specifier: Node | undefined): string | undefined {
  return isStringLiteral(specifier) ? moduleOrigin(specifier.value) : undefined;
}

function importOrigin(node: Node): string | undefined {
  if (node.type === "TSImportEqualsDeclaration") {
    const reference = node.moduleReference;
    return reference.type === "TSExternalModuleReference"
      ? loaded(reference.expression)
      : undefined;
  }
  if (node.parent?.type !== "ImportDeclaration") return undefined;
  const name = node.type === "ImportSpecifier" ? keyName(node.imported, false) : undefined;
  return memberOrigin(moduleOrigin(node.parent.source.value), name ?? "default");
}

/** A value of an imported type has the origin of a call of that name, as an instance has. */
function typeOrigin(node: Node | undefined, source: SourceCode): string | undefined {
  if (node?.type === "TSUnionType") {
    const [only, second] = node.types.filter(({ type }) => !/^TS(?:Null|Undefined)K/.test(type));
    return second ? undefined : typeOrigin(only, source);
  }
  if (node?.type === "TSTypeReference" && SAME_TYPE.test(lastName(node.typeName) ?? "")) {
    return typeOrigin(node.typeArguments?.params[0], source);
  }
  const name = node?.type === "TSTypeQuery" ? node.exprName : undefined;
  const named = node?.type === "TSTypeReference" ? node.typeName : name;
  const origin = named?.type === "Identifier" ? originOf(named, source) : undefined;
  return origin && `${origin}()`;
}

/** The origin that all the values have, `null` and `undefined` aside. */
function commonOrigin(values: readonly Node[], source: SourceCode): string | undefined {
  const real = values.filter((value) => !/^(?:null|undefined)$/.test(keyName(value, false) ?? ""));
  const origins = new Set(real.map((value) => originOf(value, source)));
  return origins.size === 1 ? [...origins][0] : undefined;
}

function variableOrigin(variable: Variable, source: SourceCode): string | undefined {
  const [definition] = variable.defs;
  if (!definition) return undefined;
  if (definition.type === "ImportBinding") return importOrigin(definition.node);
  if (definition.type === "ClassName") {
    const { superClass } = definition.node;
    return superClass ? originOf(superClass, source) : undefined;
  }
  if (definition.type === "Type") {
    const alias = definition.node.type === "TSTypeAliasDeclaration" ? definition.node : undefined;
    return typeOrigin(alias?.typeAnnotation, source)?.slice(0, -"()".length);
  }
  const declarator = soleDeclarator(variable);
  const origin = declarator?.init && originOf(declarator.init, source);
  if (origin) return patternKeys(variable, declarator.id)?.reduce(memberOrigin, origin);
  const { name } = definition;
  const type = name.type === "Identifier" ? name.typeAnnotation?.typeAnnotation : undefined;
  if (type) return typeOrigin(type, source);
  // As in `let client;` with `client = createClient()` in a test's set-up.
  if (definition.type !== "Variable" || definition.node.id !== name) return undefined;
  const writes = variable.references.filter((use) => use.isWrite());
  const values = writes.map(({ identifier }) => {
    const { parent } = identifier;
    if (parent.type === "VariableDeclarator") return parent.init ?? parent;
    return parent.type === "AssignmentExpression" ? parent.right : parent;
  });
  return commonOrigin(values, source);
}

function findOrigin(node: Node, source: SourceCode): string | undefined {
  const follow = (inner: Node | undefined): string | undefined => inner && originOf(inner, source);
  if (node.type === "ImportExpression") return loaded(node.source);
  if (node.type === "AwaitExpression") return follow(node.argument);
  if (node.type === "SequenceExpression") return follow(node.expressions.at(-1));
  if (node.type === "MemberExpression") {
    const own = classMember(node, source);
    if (own) return commonOrigin(own.values, source) ?? typeOrigin(own.type, source);
    const name = lastName(node);
    const object = name === undefined ? undefined : follow(node.object);
    return object ? memberOrigin(object, name ?? "") : follow(constantValue(node, source));
  }
  if (!isCall(node)) return undefined;
  const name = lastName(node.callee) ?? "";
  if (name === "require" && node.callee.type === "Identifier") return loaded(node.arguments[0]);
  if (INTEROP.test(name)) return follow(node.arguments[0]);
  const callee = follow(node.callee);
  return callee && `${callee}()`;
}

const origins = new WeakMap<Node | Variable, string | undefined>();

export function originOf(written: Node, source: SourceCode): string | undefined {
  const node = unwrap(written);
  const variable = findVariable(node, source);
  const key = variable ?? node;
  if (!origins.has(key)) {
    // A variable that is defined by itself finds this entry.
    origins.set(key, undefined);
    origins.set(key, variable ? variableOrigin(variable, source) : findOrigin(node, source));
  }
  return origins.get(key);
}
