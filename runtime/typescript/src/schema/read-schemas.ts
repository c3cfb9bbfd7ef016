/** Reads the schemas of a contract. */
import type { Field } from "../json/field.js";
import { equal, JSON_TYPES } from "../json/json.js";
import { ASSERTION_KEYWORDS, readAssertions, typeAssertion, valuesAssertion } from "./assertions.js";
import { readPattern } from "./pattern.js";
import { Schema } from "./schema.js";

const KEYWORDS = [
  ...(["type", "const", "enum", ...ASSERTION_KEYWORDS] as const),
  ...(["required", "dependentRequired", "propertyNames", "properties", "patternProperties"] as const),
  ...(["additionalProperties", "unevaluatedProperties"] as const),
  ...(["prefixItems", "items", "contains", "minContains", "maxContains", "unevaluatedItems"] as const),
  ...(["$ref", "allOf", "anyOf", "oneOf", "not", "if", "then", "else", "dependentSchemas"] as const),
];

type Keywords = Partial<Record<(typeof KEYWORDS)[number], Field>>;

export function readSchemas(field: Field): ReadonlyMap<string, Schema> {
  const fields = field.map((each) => each);
  const named = field.map(() => new Schema());
  const reader = new SchemaReader(named);
  for (const [name, each] of fields) reader.read(each, named.get(name)).isShared = true;
  const checked = new Set<Schema>();
  for (const [name, each] of fields) {
    if (hasLoop(named.get(name), new Set(), checked)) each.fail("leads to a loop that does not go into the value");
  }
  return named;
}

class SchemaReader {
  constructor(private readonly named: ReadonlyMap<string, Schema>) {}

  read(field: Field, schema = new Schema()): Schema {
    if (typeof field.value === "boolean") {
      schema.isFalse = !field.value;
      return schema;
    }
    const keywords: Keywords = field.fields([], KEYWORDS);
    schema.keywords = Object.keys(keywords);
    schema.assertions = readAssertions(keywords);
    this.readExpectations(keywords, schema);
    this.readObjectKeywords(keywords, schema);
    this.readArrayKeywords(keywords, schema);
    this.readCombinations(keywords, schema);
    // To find what is unevaluated, the schemas inside this one are asked a second time.
    schema.isShared = Boolean(schema.unevaluatedProperties ?? schema.unevaluatedItems);
    return schema;
  }

  private readExpectations(keywords: Keywords, schema: Schema): void {
    const { type } = keywords;
    const readType = (each: Field) => each.oneOf([...JSON_TYPES, "integer"]);
    const types = type && (Array.isArray(type.value) ? type.list(readType) : [readType(type)]);
    const constant = keywords.const && [keywords.const.value];
    const listed = keywords.enum?.list((each) => each.value);
    schema.types = types?.map((each) => (each === "integer" ? "number" : each));
    schema.values = listed?.filter((each) => !constant || equal(each, constant[0])) ?? constant;
    schema.expectations = [
      ...(types ? [typeAssertion(types)] : []),
      ...(schema.values ? [valuesAssertion(schema.values)] : []),
    ];
    schema.asksForInteger =
      keywords.format?.value === "int64" || Boolean(types?.includes("integer") && !types.includes("number"));
  }

  private readObjectKeywords(keywords: Keywords, schema: Schema): void {
    const patterns = keywords.patternProperties?.map(
      (each, key) => [readPattern(key, each), this.inner(each)] as const,
    );
    schema.required = keywords.required?.texts() ?? [];
    schema.dependentRequired = keywords.dependentRequired?.map((each) => each.texts());
    schema.propertyNames = this.optional(keywords.propertyNames);
    schema.properties = keywords.properties?.map((each) => this.inner(each));
    schema.patternProperties = [...(patterns?.values() ?? [])];
    schema.additionalProperties = this.optional(keywords.additionalProperties);
    schema.unevaluatedProperties = this.optional(keywords.unevaluatedProperties);
  }

  private readArrayKeywords(keywords: Keywords, schema: Schema): void {
    const min = keywords.minContains?.count() ?? 1;
    const max = keywords.maxContains?.count() ?? Number.POSITIVE_INFINITY;
    schema.prefixItems = this.list(keywords.prefixItems);
    schema.items = this.optional(keywords.items);
    schema.contains = keywords.contains && { schema: this.inner(keywords.contains), min, max };
    schema.unevaluatedItems = this.optional(keywords.unevaluatedItems);
  }

  private readCombinations(keywords: Keywords, schema: Schema): void {
    const [ifTrue, ifFalse] = [this.optional(keywords.then), this.optional(keywords.else)];
    schema.ref = keywords.$ref?.lookUp(this.named, "#/schemas/");
    schema.parts = [...(schema.ref ? [schema.ref] : []), ...this.list(keywords.allOf)];
    schema.unions = [keywords.anyOf, keywords.oneOf]
      .filter((union) => union !== undefined)
      .map((union) => ({ branches: this.list(union), exactlyOne: union === keywords.oneOf }));
    schema.not = this.optional(keywords.not);
    schema.condition = keywords.if && { test: this.inner(keywords.if), ifTrue, ifFalse };
    schema.dependentSchemas = keywords.dependentSchemas?.map((each) => this.inner(each));
  }

  private optional(field: Field | undefined): Schema | undefined {
    return field && this.inner(field);
  }

  private list(field: Field | undefined): Schema[] {
    return field?.list((each) => this.inner(each)) ?? [];
  }

  /** A schema that is nothing but a reference stands for its target. */
  private inner(field: Field): Schema {
    const schema = this.read(field);
    return schema.keywords.length === 1 && schema.ref ? schema.ref : schema;
  }
}

/** Whether a schema leads to one that applies itself to the same value, so that validation would never end. */
function hasLoop(schema: Schema | undefined, entered: Set<Schema>, checked: Set<Schema>): boolean {
  if (!schema || checked.has(schema)) return false;
  if (entered.has(schema)) return true;
  entered.add(schema);
  const forSameValue = [
    ...schema.parts,
    ...schema.unions.flatMap((union) => union.branches),
    schema.not,
    ...Object.values(schema.condition ?? {}),
    ...(schema.dependentSchemas?.values() ?? []),
  ];
  if (forSameValue.some((each) => hasLoop(each, entered, checked))) return true;
  checked.add(schema);
  return false;
}
