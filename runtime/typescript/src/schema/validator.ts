import type { Budget } from "../budget.js";
import type { Json } from "../json/json.js";
import { Memo } from "../memo.js";
import { type Checker, checkKeywords } from "./keywords.js";
import type { Schema, Union } from "./schema.js";

/** Says whether a schema accepts a value. It stops at the first mistake, and `Explainer` finds them all. */
export class Validator implements Checker {
  readonly validator = this;
  private readonly verdicts = new Memo<Schema, Json, boolean>();
  private readonly heldTo = new Map<Json, Schema>();

  /** With `safeIntegers`, it rejects a number that JavaScript may have rounded, where a schema asks for an integer. */
  constructor(
    readonly budget: Budget,
    readonly safeIntegers = false,
  ) {}

  /** Lets only one branch of a union count for an object whose alternative is known. Call it before validating that. */
  holdTo(value: Json, branch: Schema): void {
    this.heldTo.set(value, branch);
  }

  accepts(schema: Schema, value: Json): boolean {
    this.budget.spend(1);
    if (!schema.isShared) return checkKeywords(schema, value, this);
    this.budget.spend(5);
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
    const held = this.heldTo.size > 0 && this.heldTo.get(value);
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
