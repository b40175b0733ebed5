// One variable in a router's braces: `{*rest}`, `{rest...}`, `{int:id}`, `{id:\d+}`, `{name=a/*}`.
import { scanModifierLevel4 } from "../../grammar/scanner.ts";
import { toVarname } from "../../grammar/spelling.ts";
import { quote } from "../../messages/quote.ts";
import type { Diagnostic, DiagnosticCode } from "../../types/diagnostics.ts";
import type { Operator, Span } from "../../types/syntax.ts";
import { diagnostic, guess, span } from "../fault.ts";
import {
  allowsSlash,
  describe,
  isNamed,
  isType,
  isTypeFirst,
  type Meaning,
  renamed,
  toExpression,
} from "./meaning.ts";

/** An item of a variable list, and the expression with its braces if it has no other. */
export interface Item extends Span {
  readonly operator: Operator;
  readonly whole: Span | undefined;
}

interface Reading {
  readonly code: DiagnosticCode;
  readonly message: string;
  /** Undefined where the intent cannot be told. */
  readonly meaning: Meaning | undefined;
  /** What else to do, or without a meaning the whole help. */
  readonly advice?: string;
  /** The fault is what stands first, and not only the suffix. */
  readonly isWhole?: boolean;
}

const VARIABLE = /^(\*\*?|\.\.\.)?([\w%]+(?:[.-][\w%]+)*)\s*(.*)$/s;
const CHECK_IN_CODE = "check the value in code";

function readWords(name: string, word: string, operator: Operator, message: string): Reading {
  const code = "pattern-constraint";
  if (isTypeFirst(name, word) && (word !== "path" || /^str/i.test(name))) {
    const reason = `${quote(name)} is a router's type; in a template, ":" takes only a length.`;
    const meaning = { name: word, isPath: allowsSlash(name) };
    return { code, message: reason, meaning, advice: CHECK_IN_CODE, isWhole: true };
  }
  if (isType(word)) {
    return { code, message, meaning: { name, isPath: allowsSlash(word) }, advice: CHECK_IN_CODE };
  }
  const joined = toVarname(`${name}:${word}`) as string;
  const unclear = `":" is followed by ${quote(word)}, but takes only a length.`;
  if (isNamed(operator)) {
    return {
      code,
      message: unclear,
      meaning: { name: joined },
      advice: "use that spelling as the value's key",
    };
  }
  const advice = `Keep the one that is the variable's name. If both are, write ${quote(joined)}.`;
  return { code, message: unclear, meaning: undefined, advice };
}

function readConstraint(name: string, suffix: string, operator: Operator): Reading {
  const message = `${quote(suffix)} is a router's pattern or type; in a template, ":" takes only a length.`;
  const pattern = suffix.slice(1).trim();
  const [, word, mark] = /^([a-z_]\w*)(\??)$/i.exec(pattern) ?? [];
  // `{day:yyyyMMdd}` and `{n:d}` are formats.
  if (word && (isTypeFirst(name, word) || !/^(?:[yYMdH]{2,}\w*|[dsx])$/.test(word))) {
    const reading = readWords(name, word, operator, message);
    return {
      ...reading,
      meaning: reading.meaning && { ...reading.meaning, isOptional: mark === "?" },
    };
  }
  const code = "pattern-constraint";
  // `{AWS::Region}` and `{https://example.org}`.
  if (/^(?::|\/\/)/.test(pattern)) {
    const advice = "If another tool fills this in, let it do so first. Otherwise name a variable.";
    return { code, message: `":" takes only a length.`, meaning: undefined, advice };
  }
  const isOptional = /^[a-z]+(?:\(.*\))?(?::[a-z]+(?:\(.*\))?)?\?$/i.test(pattern);
  return {
    code,
    message,
    meaning: { name, isPath: allowsSlash(pattern), isOptional },
    advice: CHECK_IN_CODE,
  };
}

function readDefault(name: string, suffix: string): Reading {
  // In gRPC transcoding `*` is one segment, and `**` is any number.
  const isPath = /\/|\*\*/.test(suffix);
  return {
    code: "default-value",
    message: `${quote(suffix)} is not allowed: a variable takes no default value or pattern.`,
    meaning: { name, isPath },
    advice: `supply the ${isPath ? "whole " : ""}value when you expand the template`,
  };
}

function readSuffix(name: string, suffix: string, operator: Operator): Reading | undefined {
  const rest = { name, isPath: true };
  if (suffix === "?") {
    const message = `"?" after a name does not make it optional: every variable already is.`;
    return { code: "optional-marker", message, meaning: { name, isOptional: true } };
  }
  if (suffix === "+") {
    const message = `"+" is an operator, and goes right after "{".`;
    return { code: "misplaced-operator", message, meaning: rest };
  }
  if (suffix === "...") {
    const message = `"..." after a name is a router's mark for the rest of the path.`;
    return { code: "misplaced-dot", message, meaning: rest };
  }
  if (/^\*\d+$/.test(suffix)) {
    const message = `${quote(suffix)} is a router's count of segments; "*" takes no number.`;
    return { code: "invalid-modifier", message, meaning: rest };
  }
  if (/^=|^\?(?:\d+|null)$/.test(suffix)) return readDefault(name, suffix);
  if (/^<.+>(?:\?\w*)?$/.test(suffix)) {
    const message = `${quote(suffix)} is a router's pattern; a variable takes none.`;
    const meaning = { name, isPath: allowsSlash(suffix), isOptional: !suffix.endsWith(">") };
    return { code: "pattern-constraint", message, meaning, advice: CHECK_IN_CODE };
  }
  const isPrefix = /^:\s*-?\d*(?:$|(?<=\d)[*:=?])/.test(suffix);
  return suffix.startsWith(":") && !isPrefix ? readConstraint(name, suffix, operator) : undefined;
}

function report(text: string, item: Item, fault: Span, reading: Reading): Diagnostic {
  const { code, message, meaning, advice } = reading;
  if (!meaning) return diagnostic(code, fault, message, advice ?? "");
  const { operator, whole } = item;
  // Where the name is written into the URI, "any number of them" is a list.
  const isList = meaning.isPath && (operator === "/" || (isNamed(operator) && !advice));
  const name =
    (isNamed(operator) ? toVarname(meaning.name) : renamed(meaning.name)) ?? meaning.name;
  const varspec = isList ? `${name}*` : name;
  const edit = whole
    ? toExpression(text, whole, { ...meaning, name: varspec }, operator)
    : guess(item, varspec);
  const dropped = text.slice(edit.start, fault.start) + text.slice(fault.end, edit.end);
  const help = `Write ${describe(edit, whole ?? item)}${advice ? `, and ${advice}` : ""}.`;
  return diagnostic(code, fault, message, help, dropped === edit.text ? guess(fault, "") : edit);
}

export function explainVariable(text: string, item: Item): Diagnostic | undefined {
  const [, lead, name, suffix = ""] = VARIABLE.exec(text.slice(item.start, item.end)) ?? [];
  if (!name) return undefined;
  const suffixStart = item.end - suffix.length;
  if (lead) {
    if (!/^(?:$|[?:=])/.test(suffix)) return undefined;
    return report(text, item, span(item.start, item.start + lead.length), {
      code: lead === "..." ? "misplaced-dot" : "invalid-modifier",
      message: `${quote(lead)} before a name is a router's mark for the rest of the path.`,
      meaning: { name, isPath: true },
    });
  }
  if (scanModifierLevel4(text, suffixStart) === item.end) return undefined;
  const reading = readSuffix(name, suffix, item.operator);
  return (
    reading &&
    report(text, item, span(reading.isWhole ? item.start : suffixStart, item.end), reading)
  );
}
