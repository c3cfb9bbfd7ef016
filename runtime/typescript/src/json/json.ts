/** JSON values, and the notation of the contract reference for them. `undefined` stands for an absent value. */
import type { Budget } from "../budget.js";

/** A `bigint` is always outside the safe integers, since `copy.ts` turns the others into numbers. */
export type Scalar = null | boolean | number | bigint | string;
export type JsonObject = { [key: string]: Json };
export type Container = JsonObject | Json[];
export type Json = Scalar | Container;

/** The key of an object, or a position in an array. */
export type Key = string | number;

export const JSON_TYPES = ["object", "array", "string", "number", "boolean", "null"] as const;
export type JsonType = (typeof JSON_TYPES)[number];

export function typeOf(value: Json): JsonType {
  if (typeof value === "string") return "string";
  if (typeof value === "object") return value === null ? "null" : Array.isArray(value) ? "array" : "object";
  return typeof value === "boolean" ? "boolean" : "number";
}

export function isContainer(value: Json | undefined): value is Container {
  return typeof value === "object" && value !== null;
}

export function isObject(value: Json | undefined): value is JsonObject {
  return isContainer(value) && !Array.isArray(value);
}

export function isNumber(value: Json | undefined): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

/** The same as `Object.hasOwn`. Inside `for … in`, engines make this one free, and such a loop is the fastest. */
export function has(object: object, key: Key): boolean {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: see above
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** `value[key]`, without what JavaScript adds, such as `constructor` or `length`. */
export function at(value: Json | undefined, key: Key): Json | undefined {
  if (!isContainer(value)) return undefined;
  if (Array.isArray(value)) return typeof key === "number" || has(value, key) ? value[Number(key)] : undefined;
  return has(value, key) ? value[key] : undefined;
}

/** Whether a value has a key, with something other than null. */
export function sets(value: Json | undefined, key: Key): boolean {
  return (at(value, key) ?? null) !== null;
}

/** Sets a key, also if it is `__proto__`. An absent value removes the key. */
export function put(object: JsonObject, key: string, value: Json | undefined): JsonObject {
  if (value === undefined) delete object[key];
  else if (key !== "__proto__") object[key] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  return object;
}

export function keysOf(value: Container): Key[] {
  return Array.isArray(value) ? value.map((_, position) => position) : Object.keys(value);
}

export function everyMember(value: Container, test: (held: Json, key: Key) => boolean): boolean {
  if (Array.isArray(value)) return value.every(test);
  for (const key in value) if (has(value, key) && !test(value[key] as Json, key)) return false;
  return true;
}

/** A copy with what `convert` gives for each member. An absent result leaves the member out. */
export function mapMembers(value: Container, convert: (held: Json, key: Key) => Json | undefined): Container {
  if (Array.isArray(value)) return value.map(convert).filter((item) => item !== undefined);
  const copy: JsonObject = {};
  for (const key in value) {
    const converted = has(value, key) ? convert(value[key] as Json, key) : undefined;
    if (converted !== undefined) put(copy, key, converted);
  }
  return copy;
}

export function only(object: JsonObject, test: (key: Key) => boolean): JsonObject {
  return mapMembers(object, (held, key) => (test(key) ? held : undefined)) as JsonObject;
}

export function deepCopy(value: Json): Json {
  return isContainer(value) ? mapMembers(value, deepCopy) : value;
}

/** Compares JSON values. The order of keys does not matter. */
export function equal(a: Json | undefined, b: Json | undefined, budget?: Budget): boolean {
  if (a === b) return true;
  if (isNumber(a) && isNumber(b)) return a <= b && a >= b;
  if (!isContainer(a) || !isContainer(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const [sizeOfA, sizeOfB] = [sizeOf(a), sizeOf(b)];
  if (Array.isArray(a)) budget?.spend(sizeOfA);
  else budget?.scan(sizeOfA + sizeOfB);
  return sizeOfA === sizeOfB && everyMember(a, (held, key) => equal(held, at(b, key), budget));
}

export function sizeOf(value: Container): number {
  return (Array.isArray(value) ? value : Object.keys(value)).length;
}

/** A scalar that equal values share, and no others. It lets a `Map` or a `Set` find a value. */
export function fingerprint(value: Json, budget: Budget): Scalar {
  budget.spend(4);
  // Most values can stand for themselves. The text of any other starts with a mark that sets it apart.
  const isItsOwn = typeof value === "string" ? !value.startsWith("\0") : Number.isSafeInteger(value);
  return isItsOwn ? (value as Scalar) : `\0${canonicalText(value, budget)}`;
}

function canonicalText(value: Json, budget: Budget): string {
  let text: string;
  if (Array.isArray(value)) {
    text = `[${value.map((item) => canonicalText(item, budget))}]`;
  } else if (isObject(value)) {
    const members = Object.entries(value).map(([key, held]) => JSON.stringify(key) + canonicalText(held, budget));
    text = `{${members.sort()}}`;
  } else if (isNumber(value)) {
    text = String(Number.isInteger(value) && !Number.isSafeInteger(value) ? BigInt(value) : value);
  } else {
    text = JSON.stringify(value);
  }
  budget.spend(4 + (text.length >> 4));
  return text;
}
