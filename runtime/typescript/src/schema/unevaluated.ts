/** Finds the members that `unevaluatedProperties` and `unevaluatedItems` leave alone. */
import { type Container, has, type Json, type Key, keysOf } from "../json/json.js";
import type { Schema } from "./schema.js";
import type { Validator } from "./validator.js";

/**
 * The keys that a schema, or one that it applies to the same value, has a schema for.
 *
 * A schema that the value has to fit counts even if it does not, and so do all branches of a union if none accepts it.
 * The verdict is the same, and a member with a wrong value is not also called unexpected.
 */
export function evaluatedKeys(root: Schema, value: Container, validator: Validator): ReadonlySet<Key> {
  const keys = keysOf(value);
  const evaluated = new Set<Key>();
  const schemas = new Set([root]);
  for (const schema of schemas) {
    validator.budget.scan(4 + 2 * keys.length);
    const takesTheRest = Array.isArray(value) ? schema.unevaluatedItems : schema.unevaluatedProperties;
    if (takesTheRest && schema !== root) return new Set(keys);
    for (const key of keys) if (evaluates(schema, value, key, validator)) evaluated.add(key);
    for (const next of appliedSchemas(schema, value, validator)) if (next) schemas.add(next);
  }
  return evaluated;
}

function evaluates(schema: Schema, value: Container, key: Key, validator: Validator): boolean {
  if (Array.isArray(value)) {
    const { items, prefixItems, contains } = schema;
    if (items || Number(key) < prefixItems.length) return true;
    return contains !== undefined && validator.accepts(contains.schema, value[Number(key)] as Json);
  }
  const name = String(key);
  if (schema.additionalProperties || schema.properties?.has(name)) return true;
  return schema.patternProperties.some(([pattern]) => {
    validator.budget.read(name);
    return pattern.test(name);
  });
}

function appliedSchemas(schema: Schema, value: Container, validator: Validator): (Schema | undefined)[] {
  const { parts, unions, condition, dependentSchemas } = schema;
  const accepts = (each: Schema) => validator.accepts(each, value);
  const dependent = [...(dependentSchemas ?? [])].filter(([key]) => !Array.isArray(value) && has(value, key));
  return [
    ...parts,
    ...unions.flatMap((union) => {
      const branches = validator.branchesFor(union, value);
      return branches.some(accepts) ? branches.filter(accepts) : branches;
    }),
    ...(condition && accepts(condition.test) ? [condition.test, condition.ifTrue] : [condition?.ifFalse]),
    ...dependent.map(([, each]) => each),
  ];
}
