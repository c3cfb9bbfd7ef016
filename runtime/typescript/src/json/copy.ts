/**
 * Copies what a caller passes into a tree of plain JSON, as `JSON.stringify` would write it.
 *
 * All other code works on such copies. So it cannot change an argument, it meets no cycle and no object twice, and it
 * never calls a caller's getter or `toJSON`, which could give something else than what was checked.
 */
import { mayBeRounded } from "./decimal.js";
import { type Container, has, type Json, type JsonObject, type Key, put } from "./json.js";
import { fragment } from "./pointer.js";

export interface Limits {
  readonly levels: number;
  readonly values: number;
}

export const BODY_LIMITS: Limits = { levels: 128, values: 250_000 };

/** These only keep a mistake of the caller from using up the stack or the heap. */
const ARGUMENT_LIMITS: Limits = { levels: 256, values: 10_000_000 };

const IS_NOT_JSON = "is not a JSON value";

export interface Copy {
  readonly value: Json;
  /** The number of values, where a long text counts as several. */
  readonly size: number;
  readonly hasRoundedNumbers: boolean;
  /** For each container of the copy, the members that were not plain JSON, such as a `Date`. */
  readonly originals: ReadonlyMap<Container, ReadonlyMap<Key, unknown>>;
}

/** Thrown for a value that is not JSON, or that passes a limit. The message reads on from the name of the place. */
export class NotJson extends Error {
  readonly path: Key[] = [];
}

/** Thrown for a limit, which is about the whole value and not about one place in it. */
class OverLimit extends NotJson {}

export function copyOf(value: unknown, limits: Limits): Copy {
  return new Copier(value, limits);
}

/** Copies a value that does not come from a request, so that a mistake in it is the caller's. */
export function copyArgument(value: unknown, subject: string): Copy {
  try {
    return copyOf(value, ARGUMENT_LIMITS);
  } catch (error) {
    if (!(error instanceof NotJson)) throw error;
    throw new Error(`${subject}${error.path.length > 0 ? ` at ${fragment(error.path)}` : ""} ${error.message}.`);
  }
}

class Copier implements Copy {
  readonly value: Json;
  readonly originals = new Map<Container, Map<Key, unknown>>();
  hasRoundedNumbers = false;
  private values = 0;
  private characters = 0;
  private readonly ancestors: unknown[] = [];

  constructor(
    value: unknown,
    private readonly limits: Limits,
  ) {
    const copy = this.copy(value, "", undefined);
    if (copy === undefined) throw new NotJson("is missing");
    this.value = copy;
  }

  get size(): number {
    return this.values + (this.characters >> 6);
  }

  private copy(original: unknown, key: Key, parent: Container | undefined): Json | undefined {
    if (!isScalar(original)) return this.convert(original, key, parent);
    if (typeof original === "string") this.characters += original.length;
    this.hasRoundedNumbers ||= mayBeRounded(original);
    this.count();
    return original;
  }

  /** Copies anything but a scalar of JSON. */
  private convert(original: unknown, key: Key, parent: Container | undefined): Json | undefined {
    // An invalid date would be written as null, and clear a member.
    const isInvalidDate = original instanceof Date && Number.isNaN(original.getTime());
    const value = isInvalidDate ? Number.NaN : hasToJson(original) ? original.toJSON(String(key)) : original;
    if (value === undefined) return Array.isArray(parent) ? this.copy(null, key, parent) : undefined;
    if (parent && (value !== original || !isPlain(value))) {
      this.originals.set(parent, (this.originals.get(parent) ?? new Map()).set(key, original));
    }
    if (isScalar(value)) return this.copy(value, key, parent);
    this.count();
    if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : value;
    try {
      if (typeof value !== "object") throw new NotJson(IS_NOT_JSON);
      return this.copyContainer(value, original);
    } catch (error) {
      if (parent && error instanceof NotJson && !(error instanceof OverLimit)) error.path.unshift(key);
      throw error;
    }
  }

  private count(): void {
    if (++this.values > this.limits.values) throw new OverLimit(`has more than ${this.limits.values} values`);
  }

  private copyContainer(value: object, original: unknown): Container {
    const { ancestors, limits } = this;
    if (ancestors.includes(original)) throw new NotJson("contains itself");
    if (ancestors.push(original) > limits.levels) throw new OverLimit(`has more than ${limits.levels} levels`);
    const copy = Array.isArray(value) ? this.copyArray(value) : this.copyObject(value);
    ancestors.pop();
    return copy;
  }

  private copyArray(array: readonly unknown[]): Json[] {
    const copy: Json[] = [];
    for (let position = 0; position < array.length; position++) {
      copy.push(this.copy(array[position], position, copy) ?? null);
    }
    return copy;
  }

  private copyObject(object: object): JsonObject {
    // JSON.stringify writes a Map or a Promise as {}, which would hide a mistake.
    if (!isPlain(object) && Object.prototype.toString.call(object) !== "[object Object]") {
      throw new NotJson(IS_NOT_JSON);
    }
    const copy: JsonObject = {};
    for (const key in object) {
      if (has(object, key)) put(copy, key, this.copy((object as Record<string, unknown>)[key], key, copy));
    }
    return copy;
  }
}

function isScalar(value: unknown): value is string | number | boolean | null {
  return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value) || value === null;
}

function hasToJson(value: unknown): value is { toJSON(key: string): unknown } {
  const canHaveOne = typeof value === "object" ? value !== null : typeof value === "bigint";
  return canHaveOne && typeof (value as { toJSON?: unknown }).toJSON === "function";
}

function isPlain(value: unknown): boolean {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return typeof value !== "bigint";
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}
