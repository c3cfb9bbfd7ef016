/** What the tests share. They test the built package, which `npm test` builds first. */
import { readFileSync } from "node:fs";

export { Contract } from "../target/package/esm/index.js";

export const casesFolder = new URL("../../cases/", import.meta.url);

export function readJson(path) {
  return JSON.parse(readFileSync(new URL(path, casesFolder), "utf8"));
}

/** Freezes all of a value, so that a change to it throws. */
export function frozen(value) {
  const pending = [value];
  for (const each of pending) {
    if (typeof each !== "object" || each === null || Object.isFrozen(each)) continue;
    for (const member of Object.values(Object.freeze(each))) pending.push(member);
  }
  return value;
}
