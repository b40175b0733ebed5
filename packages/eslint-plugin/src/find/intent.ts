// Strings that only look like broken templates: text for people, and a test's bad input.
import { type Call, calleeName, calleeOf, dottedName, isCall, isFunction } from "../ast.ts";
import { lastName, memberAround, nameAndValue, type Node, type SourceCode } from "../ast.ts";

const PROSE = /^(?:\p{Lu}[\p{L}']*[:,]? |(?:[\p{L}']+,? ){2})/u;
const TEST = /^(?:\w+\.)?[fx]?(?:it|test|describe|context|suite|specify|bench)(?:\.\w+)*$/;
const LOG = /(?:^|\.)_?(?:console|log(?:ger)?|debug|stdout|stderr|core)(?:\.\w+)?$/i;
const SAYS =
  /^(?:log|debug|trace|info|warn(?:ing)?|error|fatal|print(?:ln)?|write|fail)$|(?:Error|Exception)$/;
const TEXT_NAME = /^(?:name|title|label|summary|description|message|msg|comment|text)$/i;
const THROWS = /^(?:toThrow|throw|rejects|assertThrows|assertRejects)/;

const BAD_NAME = /invalid|malformed|broken|unclosed|unbalanced|(?:^|_)bad(?!ge)/i;
const BAD_TITLE = /malformed|unclosed|unbalanced|unterminated|unmatched|\bbraces?\b/i;
const WEAK_TITLE =
  /\b(?:invalid|bad|broken|illegal) (?:\w+ )?(?:templ|ur[il]|route|path|expr|synt)/i;
const FAILURE = /invalid|error|\bcan(?:not|'t)|refus|reject|unpars|unread|\bfalls? ?back/i;

/** A label or a message. */
export function isProse(outline: string): boolean {
  return PROSE.test(outline);
}

function isTest(call: Call): boolean {
  const callee = calleeOf(call);
  // As in `it.each(rows)("title", …)`.
  return TEST.test(dottedName(isCall(callee) ? callee.callee : callee));
}

/** Whether the expression stands where text for people does: in a log line, an error or a title. */
export function isForPeople(node: Node): boolean {
  const { parent } = node;
  if (!parent) return false;
  if (!isCall(parent)) {
    const [name = "", value] = nameAndValue(parent);
    return value === node && TEXT_NAME.test(name);
  }
  if (isTest(parent)) return parent.arguments[0] === node;
  if (/(?:^|\.)(?:assert|ok)$/.test(dottedName(parent.callee))) return parent.arguments[1] === node;
  return SAYS.test(calleeName(parent)) || LOG.test(dottedName(parent.callee));
}

/** As in `assert.throws(…)`, `expect(…).toThrow()` and `expect(…).to.throw()`. */
function expectsThrow(call: Call): boolean {
  const names = [calleeName(call)];
  for (let member = memberAround(call); member; member = memberAround(member)) {
    names.push(lastName(member) ?? "");
  }
  return !names.includes("not") && names.some((name) => THROWS.test(name));
}

function* callsAround(node: Node): Generator<Call> {
  for (let step = node; step.parent; step = step.parent) {
    if (isCall(step.parent) && step.parent.callee !== step) yield step.parent;
  }
}

/**
 * Whether a test expects the code around the node to throw, or says that its input is bad. Where
 * the reader is unknown, it is enough that the titles speak of a template and of a failure.
 */
export function isUnderTest(node: Node, isReaderKnown: boolean, source: SourceCode): boolean {
  const calls = [...callsAround(node)];
  if (calls.some(expectsThrow)) return true;
  const titles = calls
    .filter((call) => isFunction(call.arguments[1]) && isTest(call))
    .map((call) => source.getText(call.arguments[0]))
    .join("\n");
  if (BAD_TITLE.test(titles) || WEAK_TITLE.test(titles)) return true;
  return !isReaderKnown && /template/i.test(titles) && FAILURE.test(titles);
}

/** Whether the name of the value, or of a list or an object that holds it, calls it bad. */
export function isNamedBad(node: Node): boolean {
  for (let step = node.parent; step && !isFunction(step); step = step.parent) {
    if (BAD_NAME.test(nameAndValue(step)[0] ?? "")) return true;
  }
  return false;
}
