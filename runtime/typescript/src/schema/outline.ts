/** What can be told about a schema without a value. It is only used to choose which mistakes to report. */
import { equal, isContainer, JSON_TYPES, type Json, type JsonType, typeOf } from "../json/json.js";
import type { Schema } from "./schema.js";

/** The types and scalar values that a schema can accept at most. */
export interface Outline {
  readonly types: readonly JsonType[];
  /** Absent if the schema does not list its values. */
  readonly values?: readonly Json[];
}

const ANYTHING: Outline = { types: JSON_TYPES };

export const outlineOf: (schema: Schema) => Outline = cached((schema) =>
  [
    ofTypes(schema.isFalse ? [] : (schema.types ?? JSON_TYPES)),
    schema.values ? ofValues(schema.values) : ANYTHING,
    ...schema.parts.map(outlineOf),
    ...schema.unions.map((union) => either(union.branches.map(outlineOf))),
  ].reduce(both),
);

/** The properties of a schema that list their values, and so can tell it from other branches. */
export const tagsOf: (schema: Schema) => ReadonlyMap<string, Outline> = cached((schema) => {
  const own = [...(schema.properties ?? [])].map(([key, property]) => [key, outlineOf(property)] as const);
  const tags = new Map<string, Outline>();
  for (const [key, outline] of [...own, ...schema.parts.flatMap((part) => [...tagsOf(part)])]) {
    if (outline.values?.some((value) => value !== null)) tags.set(key, both(tags.get(key) ?? ANYTHING, outline));
  }
  return tags;
});

export function allows({ types, values }: Outline, value: Json): boolean {
  return types.includes(typeOf(value)) && (!values || values.some((each) => equal(each, value)));
}

export function isOnlyNull(schema: Schema): boolean {
  const { types } = outlineOf(schema);
  return types.length === 1 && types[0] === "null";
}

export function either(outlines: readonly Outline[]): Outline {
  const types = [...new Set(outlines.flatMap((each) => each.types))];
  if (outlines.some((each) => !each.values)) return { types };
  return { types, values: [...new Set(outlines.flatMap((each) => each.values ?? []))] };
}

function both(a: Outline, b: Outline): Outline {
  const values = (a.values ?? b.values)?.filter((value) => allows(a, value) && allows(b, value));
  return values ? ofValues(values) : ofTypes(a.types.filter((type) => b.types.includes(type)));
}

function ofTypes(types: readonly JsonType[]): Outline {
  return types.every((type) => type === "null") ? { types, values: types.map(() => null) } : { types };
}

function ofValues(values: readonly Json[]): Outline {
  const types = [...new Set(values.map(typeOf))];
  return values.some(isContainer) ? { types } : { types, values };
}

function cached<T extends object>(compute: (schema: Schema) => T): (schema: Schema) => T {
  const known = new WeakMap<Schema, T>();
  return (schema) => {
    const result = known.get(schema) ?? compute(schema);
    known.set(schema, result);
    return result;
  };
}
