/** Puts the caller's own values, such as a `Date` or a `bigint`, back into a result where they have not changed. */
import type { Copy } from "../json/copy.js";
import { at, equal, isContainer, type Json, type Key } from "../json/json.js";
import type { Origins } from "./origins.js";

/** Changes the result in place, after which it is no longer plain JSON. */
export function restore(result: Json, { value, originals }: Copy, origins: Origins): void {
  function restoreMembers(now: Json | undefined, old: Json | undefined): void {
    if (!isContainer(now) || !isContainer(old)) return;
    const own = originals.get(old);
    origins.forEachPair(now, old, (key, storedKey) => {
      const [held, stored] = [at(now, key), at(old, storedKey)];
      if (own?.has(storedKey) && equal(held, stored)) (now as Record<Key, unknown>)[key] = own.get(storedKey);
      else restoreMembers(held, stored);
    });
  }

  if (originals.size > 0) restoreMembers(result, value);
}
