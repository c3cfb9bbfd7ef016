/** A pattern in the older syntax that has a Unicode property is rewritten for the `u` flag. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { resourceWith } from "./support.js";

for (const [pattern, matching, other] of [
  [String.raw`^\p{L}\_$`, "𝒜_", "p{L}_"],
  [String.raw`^[\p{L}\_-]+$`, "é_-", "1"],
  [String.raw`^[\p{L}-.]+$`, "é-.", ","],
  [String.raw`^[.-\w\p{Sc}]+$`, ".-a€", "/"],
  [String.raw`^[\!-\#]\P{L}{2}$`, '"12', '"1é'],
  [String.raw`^{\p{Lu}]}$`, "{É]}", "É"],
  [String.raw`(?i)^\p{Lu}\-(?<x>a)\k<x>$`, "é-Aa", "é-ab"],
  [String.raw`^\\p{2}\_$`, "\\pp_", "\\p{2}_"],
]) {
  test(pattern, () => {
    const resource = resourceWith({ pattern });
    assert.deepEqual([resource.create(matching).ok, resource.create(other).ok], [true, false]);
  });
}
