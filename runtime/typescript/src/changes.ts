/** Compares values in which null and absent mean the same. */
import { at, equal, isObject, type Json, type JsonObject } from "./json/json.js";
import { pointer } from "./json/pointer.js";

/** The sorted pointers of the places that differ. It goes into the objects that both values have. */
export function changes(before: Json, after: Json): string[] {
  return changesAt("", before, after).sort();
}

export function same(a: Json | undefined, b: Json | undefined): boolean {
  if (isObject(a) && isObject(b)) return keysOfBoth(a, b).every((key) => same(at(a, key), at(b, key)));
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => same(item, b[i]));
  return equal(a ?? null, b ?? null);
}

export function keysOfBoth(a: JsonObject, b: JsonObject): string[] {
  return [...new Set([...Object.keys(a), ...Object.keys(b)])];
}

function changesAt(place: string, before: Json | undefined, after: Json | undefined): string[] {
  if (!isObject(before) || !isObject(after)) return same(before, after) ? [] : [place];
  return keysOfBoth(before, after).flatMap((key) => changesAt(place + pointer([key]), at(before, key), at(after, key)));
}
