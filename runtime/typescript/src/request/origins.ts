import { at, type Container, type Json, type JsonObject, type Key } from "../json/json.js";

/**
 * Records where the members of a result came from, in the cases where a look at the stored value would mislead: an item
 * can have moved, and a value that the request wrote can equal the stored one.
 */
export class Origins {
  private readonly positions = new Map<Container, readonly (number | undefined)[]>();
  private readonly written = new Map<Container, Set<Key>>();

  /** Notes the stored position of each item of an array that was written. A new item has none. */
  notePositions(array: Json[], positions: readonly (number | undefined)[]): void {
    this.positions.set(array, positions);
  }

  /** Notes that nothing of a member is from the stored value. */
  noteWritten(object: JsonObject, key: string): void {
    this.written.set(object, (this.written.get(object) ?? new Set<Key>()).add(key));
  }

  wasWritten(result: Container, key: Key): boolean {
    return this.written.get(result)?.has(key) ?? false;
  }

  /** Calls back for each member of a result that has a counterpart in the stored container, with the key of that. */
  forEachPair(result: Container, stored: Container, visit: (key: Key, storedKey: Key) => void): void {
    const positions = this.positions.get(result);
    const keys = Array.isArray(result) ? result.keys() : Object.keys(result);
    for (const key of keys) {
      const storedKey = positions ? positions[Number(key)] : key;
      if (storedKey !== undefined && at(stored, storedKey) !== undefined) visit(key, storedKey);
    }
  }
}
