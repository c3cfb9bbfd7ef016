/** Goes through the keywords of one schema for one value. What is done with the findings is up to a `Checker`. */
import { mayBeRounded } from "../json/decimal.js";
import { type Container, everyMember, has, isObject, type Json, type JsonObject, type Key } from "../json/json.js";
import type { Sort } from "./place.js";
import type { Schema, Union } from "./schema.js";
import { evaluatedKeys } from "./unevaluated.js";
import type { Validator } from "./validator.js";
import { counted, IS_NOT_ALLOWED, IS_REQUIRED } from "./words.js";

/** Each method returns whether to go on. A verdict needs only the first mistake, and an explanation needs them all. */
export interface Checker {
  readonly validator: Validator;
  /** Applies a schema to the value itself, or to its member at a key. */
  apply(schema: Schema, value: Json, key?: Key): boolean;
  /** Takes a mistake of the value itself, or of its member at a key. */
  fail(sort: Sort, words: string, key?: Key): boolean;
  failExpectation(schema: Schema, value: Json, words: string): boolean;
  failUnion(union: Union, value: Json): boolean;
  failNot(schema: Schema, not: Schema, value: Json): boolean;
}

const MUST_BE_SAFE = `must be between ${Number.MIN_SAFE_INTEGER} and ${Number.MAX_SAFE_INTEGER}`;

export function checkKeywords(schema: Schema, value: Json, checker: Checker): boolean {
  if (schema.isFalse) return checker.fail("unexpected", IS_NOT_ALLOWED);
  return (
    checkAssertions(schema, value, checker) &&
    (!isObject(value) || (checkRequired(schema, value, checker) && checkProperties(schema, value, checker))) &&
    (!Array.isArray(value) || (checkItems(schema, value, checker) && checkContains(schema, value, checker))) &&
    checkCombinations(schema, value, checker) &&
    (!isObject(value) || checkUnevaluated(schema, schema.unevaluatedProperties, value, checker)) &&
    (!Array.isArray(value) || checkUnevaluated(schema, schema.unevaluatedItems, value, checker))
  );
}

function checkAssertions(schema: Schema, value: Json, checker: Checker): boolean {
  const { budget, safeIntegers } = checker.validator;
  for (const { holds, words } of schema.expectations) {
    if (!holds(value, budget) && !checker.failExpectation(schema, value, words)) return false;
  }
  for (const { holds, words } of schema.assertions) {
    if (!holds(value, budget) && !checker.fail("wrong", words)) return false;
  }
  const isUnsafe = schema.asksForInteger && safeIntegers && mayBeRounded(value);
  return !isUnsafe || checker.fail("wrong", MUST_BE_SAFE);
}

function checkRequired(schema: Schema, object: JsonObject, checker: Checker): boolean {
  if (!checkPresent(schema.required, object, checker)) return false;
  for (const [key, required] of schema.dependentRequired ?? []) {
    if (has(object, key) && !checkPresent(required, object, checker)) return false;
  }
  return true;
}

function checkPresent(keys: readonly string[], object: JsonObject, checker: Checker): boolean {
  checker.validator.budget.spend(keys.length);
  return keys.every((key) => has(object, key) || checker.fail("missing", IS_REQUIRED, key));
}

function checkProperties(schema: Schema, object: JsonObject, checker: Checker): boolean {
  const { propertyNames, properties, patternProperties, additionalProperties } = schema;
  if (!propertyNames && !properties && !additionalProperties && patternProperties.length === 0) return true;
  const { validator } = checker;
  const keys = Object.keys(object);
  validator.budget.scan(keys.length);
  for (const key of keys) {
    const held = object[key] as Json;
    if (propertyNames && !validator.accepts(propertyNames, key) && !checker.fail("unexpected", IS_NOT_ALLOWED, key)) {
      return false;
    }
    const named = properties?.get(key);
    if (named && !checker.apply(named, held, key)) return false;
    let isAdditional = !named;
    for (const [pattern, matched] of patternProperties) {
      validator.budget.read(key);
      if (!pattern.test(key)) continue;
      if (!checker.apply(matched, held, key)) return false;
      isAdditional = false;
    }
    if (isAdditional && additionalProperties && !checker.apply(additionalProperties, held, key)) return false;
  }
  return true;
}

function checkItems({ prefixItems, items }: Schema, array: Json[], checker: Checker): boolean {
  for (let position = 0; position < array.length; position++) {
    const schema = prefixItems[position] ?? items;
    if (!schema) break;
    if (schema === items && items.isFalse) {
      return checker.fail("wrong", `must have at most ${counted(prefixItems.length, "item")}`);
    }
    if (!checker.apply(schema, array[position] as Json, position)) return false;
  }
  return true;
}

function checkContains({ contains }: Schema, array: Json[], checker: Checker): boolean {
  if (!contains) return true;
  const found = array.filter((item) => checker.validator.accepts(contains.schema, item)).length;
  if (found >= contains.min && found <= contains.max) return true;
  const [bound, limit] = found < contains.min ? ["at least", contains.min] : ["at most", contains.max];
  return checker.fail("wrong", `must have ${bound} ${counted(limit, "matching item")}`);
}

function checkCombinations(schema: Schema, value: Json, checker: Checker): boolean {
  const { validator } = checker;
  const { parts, unions, not, condition, dependentSchemas } = schema;
  for (const part of parts) if (!checker.apply(part, value)) return false;
  for (const union of unions)
    if (!validator.acceptsUnion(union, value) && !checker.failUnion(union, value)) return false;
  if (not && validator.accepts(not, value) && !checker.failNot(schema, not, value)) return false;
  const consequence = condition && (validator.accepts(condition.test, value) ? condition.ifTrue : condition.ifFalse);
  if (consequence && !checker.apply(consequence, value)) return false;
  if (!dependentSchemas || !isObject(value)) return true;
  return [...dependentSchemas].every(([key, each]) => !has(value, key) || checker.apply(each, value));
}

function checkUnevaluated(
  schema: Schema,
  unevaluated: Schema | undefined,
  value: Container,
  checker: Checker,
): boolean {
  if (!unevaluated) return true;
  const evaluated = evaluatedKeys(schema, value, checker.validator);
  return everyMember(value, (held, key) => evaluated.has(key) || checker.apply(unevaluated, held, key));
}
