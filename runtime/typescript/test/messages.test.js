/** The words of problems and errors, which the shared cases do not compare. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { Contract, contractWith, resourceWith, sharedResource, summary } from "./support.js";

const orders = sharedResource("orders", "Order");

for (const [schema, body, expected] of [
  [{ required: ["a"] }, {}, "#/a is required"],
  [{ type: "string" }, null, "# cannot be null"],
  [{ additionalProperties: false }, { a: 1 }, "#/a is not allowed"],
  [{ type: "string" }, 1, "# must be a string"],
  [{ oneOf: [{ type: "array" }, { type: "string" }] }, 1, "# must be an array or a string"],
  [{ enum: ["a", "b"] }, "c", '# must be one of "a", "b"'],
  [{ maxLength: 4 }, "12345", "# must have at most 4 characters"],
  [{ minItems: 1 }, [], "# must have at least 1 item"],
  [{ minimum: 0 }, -1, "# must be at least 0"],
  [{ multipleOf: 0.01 }, 19.999, "# must be a multiple of 0.01"],
  [{ format: "email" }, "a", "# must have the format email"],
  [{ pattern: "^a" }, "b", "# must match the pattern ^a"],
  [{ additionalProperties: false }, { "a/é#\ud800": 1 }, "#/a~1%C3%A9%23%EF%BF%BD is not allowed"],
]) {
  test(expected, () => assert.equal(summary(resourceWith(schema).create(body)), `400 ${expected}`));
}

test("a read-only member is told from a misspelt one", () => {
  assert.equal(summary(orders.patch({}, { id: "1", di: "1" })), "400 #/id is read-only; #/di is not allowed");
});

test("a wrong key of an item is explained", () => {
  const outcome = sharedResource("keys", "Plan").patch(
    { items: [{ id: 1 }] },
    { items: [{ id: 1 }, { id: 1 }, { id: 2 }] },
  );
  assert.deepEqual(outcome, {
    ok: false,
    status: 422,
    problem: {
      status: 422,
      title: "Unprocessable Content",
      detail: "The request would leave the resource invalid.",
      errors: [
        { pointer: "#/items/1/id", detail: "is also the key of an earlier item" },
        { pointer: "#/items/2/id", detail: "is not the key of a stored item; leave it out for a new item" },
      ],
    },
  });
});

test("a 400 says whether the body could be read", () => {
  const { title, detail } = orders.create({}).problem;
  assert.deepEqual([title, detail], ["Bad Request", "The request body does not fit its schema."]);
  assert.equal(orders.create(undefined).problem.detail, "The request body cannot be read.");
});

test("an invalid contract is reported with the place", () => {
  assert.throws(() => resourceWith({ properties: { a: { nullable: true } } }), {
    message: "The contract is invalid: #/schemas/Any/properties/a/nullable is unknown to this library.",
  });
});

test("what is not a contract of this format is reported with what to do", () => {
  assert.throws(() => Contract.read(JSON.stringify(contractWith(true))), /JSON\.parse/);
  assert.throws(() => Contract.read({ openapi: "3.1.0" }), /--for-runtime/);
  assert.throws(() => Contract.read({ contract: 2, more: true }), /Upgrade this library/);
});
