import { at, isObject, type Json, type Key } from "../json/json.js";
import { Memo } from "../memo.js";
import { candidatesFor, closest, unknownTag, wordsForNoBranch } from "./branches.js";
import { type Checker, checkKeywords } from "./keywords.js";
import { isOnlyNull } from "./outline.js";
import type { Mistake, Place, Sort } from "./place.js";
import type { Schema, Union } from "./schema.js";
import type { Validator } from "./validator.js";
import { CANNOT_BE_NULL, IS_NOT_ALLOWED } from "./words.js";

/** Finds the mistakes of one value. Of a union, it reports only those of the branch that was most likely meant. */
export class Explainer {
  private readonly known = new Memo<Schema, Place, readonly Mistake[]>();

  /** With `everyCandidate`, it reports the mistakes of each branch that may have been meant. */
  constructor(
    readonly validator: Validator,
    readonly everyCandidate = false,
  ) {}

  mistakes(schema: Schema, value: Json, place: Place): readonly Mistake[] {
    if (this.validator.accepts(schema, value)) return [];
    const known = this.known.get(schema, place);
    if (known) return known;
    const collector = new Collector(this, place);
    checkKeywords(schema, value, collector);
    const found = [...collector.found];
    this.validator.budget.spend(20 + 2 * found.length);
    return schema.isShared ? this.known.set(schema, place, found) : found;
  }
}

/** Collects the mistakes that the keywords of one schema find at one place. */
class Collector implements Checker {
  readonly found = new Set<Mistake>();
  readonly validator: Validator;

  constructor(
    private readonly explainer: Explainer,
    private readonly place: Place,
  ) {
    this.validator = explainer.validator;
  }

  apply(schema: Schema, value: Json, key?: Key): boolean {
    return this.validator.accepts(schema, value) || this.add(this.explainer.mistakes(schema, value, this.at(key)));
  }

  fail(sort: Sort, words: string, key?: Key): boolean {
    this.validator.budget.spend(20);
    return this.add([this.at(key).mistake(sort, words)]);
  }

  failExpectation(schema: Schema, value: Json, words: string): boolean {
    if (value === null) return this.fail("wrong", CANNOT_BE_NULL);
    // A patch schema lists the members of other alternatives only so that they can be cleared.
    return isOnlyNull(schema) ? this.fail("unexpected", IS_NOT_ALLOWED) : this.fail("wrong", words);
  }

  failUnion(union: Union, value: Json): boolean {
    const branches = this.validator.branchesFor(union, value);
    const mistakesOf = (branch: Schema) => this.explainer.mistakes(branch, value, this.place);
    if (branches !== union.branches) return this.add(branches.flatMap(mistakesOf));
    if (branches.some((branch) => this.validator.accepts(branch, value))) {
      return this.fail("wrong", "fits more than one alternative");
    }
    const tag = unknownTag(branches, value);
    if (tag) return this.fail("wrong", tag.words, tag.key);
    const candidates = candidatesFor(branches, value).map(mistakesOf);
    if (candidates.length === 0) return this.fail("wrong", wordsForNoBranch(branches, value));
    return this.add(this.explainer.everyCandidate ? candidates.flat() : closest(candidates));
  }

  /** An open schema uses `not` to forbid a member, or null for it. Such a mistake belongs at that member. */
  failNot(schema: Schema, not: Schema, value: Json): boolean {
    if (not.keywords.length === 0) return this.fail("unexpected", IS_NOT_ALLOWED);
    const clauses = (not.keywords.length === 1 && not.unions[0]?.branches) || [not];
    const explained = clauses.filter(
      (clause) => this.validator.accepts(clause, value) && this.failClause(clause, value),
    );
    return explained.length > 0 || this.failExpectation(schema, value, "has a value that is not allowed");
  }

  private failClause({ required, keywords, properties }: Schema, value: Json): boolean {
    const [key] = required;
    if (key === undefined || required.length > 1 || !isObject(value)) return false;
    const others = keywords.filter((name) => name !== "required" && name !== "type");
    if (others.length === 0) return this.fail("unexpected", IS_NOT_ALLOWED, key);
    const isAboutTheKey = others.length === 1 && properties?.size === 1 && properties.has(key);
    return isAboutTheKey && at(value, key) === null && this.fail("wrong", CANNOT_BE_NULL, key);
  }

  private at(key: Key | undefined): Place {
    return key === undefined ? this.place : this.place.at(key);
  }

  private add(mistakes: readonly Mistake[]): boolean {
    this.validator.budget.spend(mistakes.length);
    for (const mistake of mistakes) this.found.add(mistake);
    return true;
  }
}
