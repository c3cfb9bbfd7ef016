/** The keywords that are decided by the value alone, each with the words for its mistake. */
import type { Budget } from "../budget.js";
import { isInteger, isMultiple } from "../json/decimal.js";
import type { Field } from "../json/field.js";
import { equal, fingerprint, isNumber, isObject, type Json, type JsonType, sizeOf, typeOf } from "../json/json.js";
import { INTEGER_FORMATS, TEXT_FORMATS } from "./formats.js";
import { readPattern } from "./pattern.js";
import type { Assertion } from "./schema.js";
import { counted, mustBeOneOf, mustHaveType } from "./words.js";

const READERS = {
  minLength: (field) => atLeast(field, "character", lengthOf),
  maxLength: (field) => atMost(field, "character", lengthOf),
  minItems: (field) => atLeast(field, "item", itemsOf),
  maxItems: (field) => atMost(field, "item", itemsOf),
  minProperties: (field) => atLeast(field, "member", membersOf),
  maxProperties: (field) => atMost(field, "member", membersOf),
  minimum: (field) => bound(field, "at least", (number, limit) => number >= limit),
  maximum: (field) => bound(field, "at most", (number, limit) => number <= limit),
  exclusiveMinimum: (field) => bound(field, "greater than", (number, limit) => number > limit),
  exclusiveMaximum: (field) => bound(field, "less than", (number, limit) => number < limit),
  multipleOf,
  format,
  pattern,
  uniqueItems,
} satisfies Record<string, (field: Field) => Assertion>;

type AssertionKeyword = keyof typeof READERS;

export const ASSERTION_KEYWORDS = Object.keys(READERS) as AssertionKeyword[];

export function readAssertions(keywords: Partial<Record<AssertionKeyword, Field>>): Assertion[] {
  return ASSERTION_KEYWORDS.flatMap((name) => (keywords[name] ? [READERS[name](keywords[name])] : []));
}

export function typeAssertion(types: readonly (JsonType | "integer")[]): Assertion {
  const takesIntegers = types.includes("integer");
  return {
    holds: (value) => types.includes(typeOf(value)) || (takesIntegers && isNumber(value) && isInteger(value)),
    words: mustHaveType(types),
  };
}

export function valuesAssertion(values: readonly Json[]): Assertion {
  const identical = new Set(values);
  return {
    holds(value, budget) {
      if (identical.has(value)) return true;
      if (typeof value === "string") return false;
      budget.spend(values.length);
      return values.some((each) => equal(each, value, budget));
    },
    words: mustBeOneOf(values),
  };
}

/** Gives the size of a value, or nothing if the keyword is not about its type. */
type Measure = (value: Json, budget: Budget) => number | undefined;

function atLeast(field: Field, noun: string, measure: Measure): Assertion {
  const limit = field.count();
  return {
    holds: (value, budget) => (measure(value, budget) ?? limit) >= limit,
    words: `must have at least ${counted(limit, noun)}`,
  };
}

function atMost(field: Field, noun: string, measure: Measure): Assertion {
  const limit = field.count();
  return {
    holds: (value, budget) => (measure(value, budget) ?? limit) <= limit,
    words: `must have at most ${counted(limit, noun)}`,
  };
}

/** JSON Schema counts code points, where JavaScript counts UTF-16 units. */
function lengthOf(value: Json, budget: Budget): number | undefined {
  if (typeof value !== "string") return undefined;
  budget.read(value);
  let length = 0;
  for (let index = 0; index < value.length; index += (value.codePointAt(index) ?? 0) > 0xffff ? 2 : 1) length++;
  return length;
}

function itemsOf(value: Json): number | undefined {
  return Array.isArray(value) ? value.length : undefined;
}

function membersOf(value: Json, budget: Budget): number | undefined {
  if (!isObject(value)) return undefined;
  const size = sizeOf(value);
  budget.scan(size);
  return size;
}

function bound(field: Field, words: string, test: (number: number | bigint, limit: number | bigint) => boolean) {
  const limit = field.number();
  return { holds: (value: Json) => !isNumber(value) || test(value, limit), words: `must be ${words} ${limit}` };
}

function multipleOf(field: Field): Assertion {
  const divisor = field.number();
  if (divisor <= 0) field.fail("must be greater than 0");
  return {
    holds(value, budget) {
      if (!isNumber(value)) return true;
      budget.spend(20);
      return isMultiple(value, divisor);
    },
    words: `must be a multiple of ${divisor}`,
  };
}

function format(field: Field): Assertion {
  const name = field.oneOf([...TEXT_FORMATS.keys(), ...INTEGER_FORMATS.keys()]);
  const words = `must have the format ${name}`;
  const isValid = TEXT_FORMATS.get(name);
  if (isValid) return forTexts(isValid, words);
  const limit = field.lookUp(INTEGER_FORMATS);
  return { holds: (value) => !isNumber(value) || (isInteger(value) && value >= -limit && value < limit), words };
}

function pattern(field: Field): Assertion {
  const expression = readPattern(field.text(), field);
  return forTexts((text) => expression.test(text), `must match the pattern ${field.text()}`);
}

function forTexts(test: (text: string) => boolean, words: string): Assertion {
  return {
    holds(value, budget) {
      if (typeof value !== "string") return true;
      budget.read(value);
      return test(value);
    },
    words,
  };
}

function uniqueItems(field: Field): Assertion {
  const applies = field.flag();
  return {
    holds: (value, budget) =>
      !applies ||
      !Array.isArray(value) ||
      new Set(value.map((item) => fingerprint(item, budget))).size === value.length,
    words: "must not have the same item twice",
  };
}
