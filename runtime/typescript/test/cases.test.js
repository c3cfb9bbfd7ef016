/** Runs the cases that all runtime libraries share. `docs/contract-reference.md` has their format. */
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { describe, test } from "node:test";
import { check, isDeliberate } from "./check-case.js";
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
