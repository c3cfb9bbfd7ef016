/** Runs the cases that all runtime libraries share. `docs/contract-reference.md` has their format. */
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { describe, test } from "node:test";
import { Contract, casesFolder, frozen, readJson } from "./support.js";

const folders = readdirSync(casesFolder, { withFileTypes: true }).filter((entry) => entry.isDirectory());

for (const { name: folder } of folders) {
  describe(folder, () => {
    const contract = Contract.read(frozen(readJson(`${folder}/contract.json`)));
    for (const each of frozen(readJson(`${folder}/cases.json`))) {
      test(each.name, { skip: each.exactNumbers && "JavaScript rounds numbers" }, () => check(contract, each));
    }
  });
}

describe("invalid contracts", () => {
  for (const { name, contract } of readJson("invalid-contracts.json")) {
    test(name, () => assert.throws(() => Contract.read(contract), isDeliberate));
  }
});

function check(contract, expected) {
  if (expected.throws) return assert.throws(() => call(contract, expected), isDeliberate);
  const result = call(contract, expected);
  if (!["create", "replace", "patch"].includes(expected.method)) return assert.deepEqual(result, expected.value);
  if (!expected.status) return assert.deepEqual(result, { ok: true, value: expected.value });
  assert.deepEqual(
    { status: result.status, pointers: result.problem?.errors.map((error) => error.pointer).sort() },
    { status: expected.status, pointers: expected.pointers.toSorted() },
  );
}

function call(contract, { resource: name, method, stored, body, before, after }) {
  const resource = name.startsWith("/") ? contract.resourceAt(name) : contract.resource(name);
  if (method === "create") return resource.create(body);
  if (method === "changes" || method === "diff") return resource[method](before, after);
  return resource[method](stored, body);
}

/** A `TypeError` or a `RangeError` would be a crash. */
function isDeliberate(error) {
  return error.constructor === Error;
}
