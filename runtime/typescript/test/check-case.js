/** Runs one case, and throws if the library gives another result than the case expects. */
import assert from "node:assert/strict";

export function check(contract, expected) {
  if (expected.throws) return assert.throws(() => call(contract, expected), isDeliberate);
  const result = call(contract, expected);
  if (!["create", "replace", "patch"].includes(expected.method)) return assert.deepEqual(result, expected.value);
  if (!expected.status) return assert.deepEqual(result, { ok: true, value: expected.value });
  assert.equal(result.status, expected.status);
  const pointers = result.problem.errors.map((error) => error.pointer);
  // A random call has none, since two libraries can blame different branches of a union.
  if (expected.pointers) assert.deepEqual(pointers.sort(), expected.pointers.toSorted());
}

function call(contract, { resource: name, method, stored, body, before, after }) {
  const resource = name.startsWith("/") ? contract.resourceAt(name) : contract.resource(name);
  if (method === "create") return resource.create(body);
  if (method === "changes" || method === "diff") return resource[method](before, after);
  return resource[method](stored, body);
}

/** A `TypeError` or a `RangeError` would be a crash. */
export function isDeliberate(error) {
  return error.constructor === Error;
}
