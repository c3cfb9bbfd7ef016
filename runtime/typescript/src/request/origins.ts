import { at, type Container, type Json, type JsonObject, type Key } from "../json/json.js";
import { Memo } from "../memo.js";

/**
 * Records where the members of a result came from, in the cases where a look at the stored value would mislead: an item
 * can have moved, and a value that the request wrote can equal the stored one.
 */
export class Origins {
  private readonly positions = new Map<Container, readonly (number | undefined)[]>();
  private readonly newContainers = new Set<Container>();
  /** Many scalars are noted and hardly any is asked about, so they are indexed only when one is. */
  private readonly notedScalars: [JsonObject, string][] = [];
  private readonly writtenScalars = new Memo<Container, Key, boolean>();

  /** Notes the stored position of each item of an array that was written. A new item has none. */
  notePositions(array: Json[], positions: readonly (number | undefined)[]): void {
    this.positions.set(array, positions);
  }

  /** Notes that a container has nothing of the one that was stored in its place. */
  noteNew(container: Container): void {
    this.newContainers.add(container);
  }

  /** Notes that the request wrote a scalar which equals the stored one. */
  noteWritten(object: JsonObject, key: string): void {
    this.notedScalars.push([object, key]);
  }

  wasWritten(result: Container, key: Key): boolean {
    for (const [object, name] of this.notedScalars.splice(0)) this.writtenScalars.set(object, name, true);
    return this.writtenScalars.get(result, key) ?? false;
  }

  /** Calls back for each member of a result that continues one of the stored container, with the key of that. */
  forEachPair(result: Container, stored: Container, visit: (key: Key, storedKey: Key) => void): void {
    if (Array.isArray(result) !== Array.isArray(stored) || this.newContainers.has(result)) return;
    const positions = this.positions.get(result);
    for (const key of Array.isArray(result) ? result.keys() : Object.keys(result)) {
      const storedKey = positions ? positions[Number(key)] : key;
      if (storedKey !== undefined && at(stored, storedKey) !== undefined) visit(key, storedKey);
    }
  }
}
