import type { Budget } from "../budget.js";
import type { Json, JsonType } from "../json/json.js";

/** A keyword that is decided by the value alone, such as `maxLength`. */
export interface Assertion {
  readonly holds: (value: Json, budget: Budget) => boolean;
  readonly words: string;
}

/** An `anyOf` or a `oneOf`. */
export interface Union {
  readonly branches: readonly Schema[];
  readonly exactlyOne: boolean;
}

/** A JSON Schema with its references resolved. It is filled in after it is made, since schemas refer to each other. */
export class Schema {
  /** The names of its keywords. */
  keywords: readonly string[] = [];
  isFalse = false;
  /** Whether its answers are worth remembering, because it can be asked about one value many times. */
  isShared = false;

  /** From `type`, where an integer counts as a number. */
  types: readonly JsonType[] | undefined;
  /** From `const` and `enum`. */
  values: readonly Json[] | undefined;
  /** `type`, `const` and `enum`, which say what kind of value is expected. */
  expectations: readonly Assertion[] = [];
  assertions: readonly Assertion[] = [];
  asksForInteger = false;

  required: readonly string[] = [];
  dependentRequired: ReadonlyMap<string, readonly string[]> | undefined;
  propertyNames: Schema | undefined;
  properties: ReadonlyMap<string, Schema> | undefined;
  patternProperties: readonly (readonly [RegExp, Schema])[] = [];
  additionalProperties: Schema | undefined;
  unevaluatedProperties: Schema | undefined;

  prefixItems: readonly Schema[] = [];
  items: Schema | undefined;
  contains: { readonly schema: Schema; readonly min: number; readonly max: number } | undefined;
  unevaluatedItems: Schema | undefined;

  ref: Schema | undefined;
  /** The target of `$ref`, and the schemas of `allOf`. */
  parts: readonly Schema[] = [];
  unions: readonly Union[] = [];
  not: Schema | undefined;
  condition: { readonly test: Schema; readonly ifTrue?: Schema; readonly ifFalse?: Schema } | undefined;
  dependentSchemas: ReadonlyMap<string, Schema> | undefined;
}
