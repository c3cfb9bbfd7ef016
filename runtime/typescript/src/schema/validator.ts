import type { Budget } from "../budget.js";
import type { Json } from "../json/json.js";
import { Memo } from "../memo.js";
import { type Checker, checkKeywords } from "./keywords.js";
import type { Schema, Union } from "./schema.js";

export interface ValidatorOptions {
  /** Whether to reject a number that JavaScript may have rounded, where a schema asks for an integer. */
  readonly safeIntegers?: boolean;
  /** For an object whose alternative is known, the only branch of a union that counts. */
  readonly heldTo?: ReadonlyMap<Json, Schema>;
}

/** Says whether a schema accepts a value. It stops at the first mistake, and `Explainer` finds them all. */
export class Validator implements Checker {
  readonly validator = this;
  private readonly verdicts = new Memo<Schema, Json, boolean>();

  constructor(
    readonly budget: Budget,
    readonly options: ValidatorOptions = {},
  ) {}

  accepts(schema: Schema, value: Json): boolean {
    this.budget.spend(1);
    if (!schema.isShared) return checkKeywords(schema, value, this);
    return this.verdicts.get(schema, value) ?? this.verdicts.set(schema, value, checkKeywords(schema, value, this));
  }

  acceptsUnion(union: Union, value: Json): boolean {
    let accepting = 0;
    for (const branch of this.branchesFor(union, value)) {
      if (this.accepts(branch, value)) accepting++;
      if (accepting === (union.exactlyOne ? 2 : 1)) break;
    }
    return accepting === 1;
  }

  /** The branches of a union that count for a value. */
  branchesFor({ branches }: Union, value: Json): readonly Schema[] {
    const held = this.options.heldTo?.get(value);
    return held && branches.includes(held) ? [held] : branches;
  }

  apply(schema: Schema, value: Json): boolean {
    return this.accepts(schema, value);
  }

  readonly fail = stop;
  readonly failExpectation = stop;
  readonly failUnion = stop;
  readonly failNot = stop;
}

function stop(): boolean {
  return false;
}
