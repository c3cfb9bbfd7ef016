/** Finds the branch of a union that was meant by a value which fits none. */
import { at, isContainer, isObject, type Json, typeOf } from "../json/json.js";
import { allows, either, isOnlyNull, outlineOf, tagsOf } from "./outline.js";
import type { Mistake } from "./place.js";
import type { Schema } from "./schema.js";
import { mustBeOneOf, mustHaveType } from "./words.js";

const SCORES = { wrong: 0, missing: 1, unexpected: 2 };

/** The tag of an object that has a value for which there is no branch. */
export function unknownTag(branches: readonly Schema[], value: Json): { key: string; words: string } | undefined {
  const [first, ...others] = branches.filter((branch) => allows(outlineOf(branch), value));
  if (!isObject(value) || !first || others.length === 0) return undefined;
  const key = tagsAgainst(first, value).find((tag) => others.every((each) => tagsAgainst(each, value).includes(tag)));
  if (key === undefined) return undefined;
  const { values = [] } = either([first, ...others].flatMap((branch) => tagsOf(branch).get(key) ?? []));
  return { key, words: mustBeOneOf(values.filter((each) => each !== null)) };
}

export function candidatesFor(branches: readonly Schema[], value: Json): readonly Schema[] {
  if (value === null) return branches;
  const allowing = branches.filter((branch) => allows(outlineOf(branch), value));
  const candidates = allowing.filter((branch) => tagsAgainst(branch, value).length === 0);
  if (candidates.length > 0) return candidates;
  if (isContainer(value)) return allowing;
  const notOnlyNull = branches.filter((branch) => !isOnlyNull(branch));
  return notOnlyNull.length === 1 ? notOnlyNull : [];
}

/** Of the mistakes of each candidate, the first list that is shortest, and then has the lowest score. */
export function closest(candidates: readonly (readonly Mistake[])[]): readonly Mistake[] {
  const score = (mistakes: readonly Mistake[]) => mistakes.reduce((sum, each) => sum + SCORES[each.sort], 0);
  return candidates.reduce((best, each) =>
    (each.length - best.length || score(each) - score(best)) < 0 ? each : best,
  );
}

export function wordsForNoBranch(branches: readonly Schema[], value: Json): string {
  const { types, values } = either(branches.map(outlineOf));
  if (values) return mustBeOneOf(values);
  return types.includes(typeOf(value)) ? "does not fit any alternative" : mustHaveType(types);
}

/** The tags of a branch that an object sets to a value which the branch rules out. */
function tagsAgainst(branch: Schema, value: Json): string[] {
  if (!isObject(value)) return [];
  return [...tagsOf(branch)].flatMap(([key, outline]) => {
    const held = at(value, key) ?? null;
    return held === null || allows(outline, held) ? [] : [key];
  });
}
