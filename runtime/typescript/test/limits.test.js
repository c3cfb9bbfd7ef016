/** Values that are large, deep or endless get a clear answer. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { Contract, readJson, resourceWith, sharedResource, summary } from "./support.js";

const anything = resourceWith(true);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function nested(levels, wrap = (next) => ({ next }), innermost = {}) {
  let value = innermost;
  for (let level = 1; level < levels; level++) value = wrap(value);
  return value;
}

test("a body can have 128 levels", () => {
  assert.ok(anything.create(nested(128)).ok);
  for (const levels of [129, 100_000]) {
    assert.equal(summary(anything.create(nested(levels))), "400 # has more than 128 levels");
  }
});

test("a body can have 250,000 values", () => {
  assert.ok(anything.create(times(249_999, () => 0)).ok);
  assert.equal(summary(anything.create(times(250_000, () => 0))), "400 # has more than 250000 values");
});

test("an object counts each time that it appears", () => {
  const doubling = nested(60, (next) => [next, next]);
  assert.equal(summary(anything.create(doubling)), "400 # has more than 250000 values");
});

test("a cycle gets a 400 in a body, and throws in a stored value", () => {
  const cycle = { list: [] };
  cycle.list.push(cycle);
  assert.equal(summary(anything.create(cycle)), "400 #/list/0 contains itself");
  for (const method of ["patch", "replace", "response", "responseForCreate", "changes", "diff"]) {
    assert.throws(() => anything[method](cycle, {}), { name: "Error", message: /at #\/list\/0 contains itself/ });
  }
});

test("a cycle through toJSON is found too", () => {
  const row = { toJSON: () => ({ parent: row }) };
  assert.throws(() => anything.response(row), { message: "The stored value at #/parent contains itself." });
});

test("a stored value can have 256 levels, also in recursive unions", () => {
  const parsed = readJson("bounded-work/contract.json");
  for (const name of ["Maps", "OneOf", "AllOf", "Unevaluated"]) {
    const resource = Contract.read(parsed).resource(name);
    assert.deepEqual(resource.response(nested(256)), nested(256));
    assert.deepEqual(resource.diff(nested(256), nested(256)), {});
    assert.equal(summary(resource.patch(nested(256), nested(128))), "accepted");
  }
  assert.throws(() => anything.response(nested(257)), { message: "The stored value has more than 256 levels." });
});

test("ordinary bodies at the limits are accepted", () => {
  const items = (text) => ({ items: times(83_000, (id) => ({ id, text })) });
  assert.equal(summary(sharedResource("keys", "Plan").patch(items("old"), items("new"))), "accepted");

  const order = (name) => ({ title: "Tea", notes: Object.fromEntries(times(249_000, (each) => [name + each, ""])) });
  assert.equal(summary(sharedResource("orders", "Order").patch(order("old"), order("new"))), "accepted");
});

test("a body that needs too much work gets a 400", () => {
  const resource = resourceWith({ items: { anyOf: times(1000, (index) => ({ const: index })) } });
  assert.equal(summary(resource.create(times(200_000, () => 999))), "400 # needs too much work to be checked");
  assert.ok(resource.create([999]).ok);
});

test("a pattern that runs out of stack gets a 400", () => {
  const outcome = resourceWith({ pattern: "^((a)|(b))*$" }).create("a".repeat(10_000_000));
  assert.equal(summary(outcome), "400 # needs too much work to be checked");
});

test("formats are checked on texts of megabytes", () => {
  const long = (text) => text.repeat(2_000_000);
  const valid = [
    ["uri", `https://${long("a:")}@${long("b.")}/${long("%20/")}`],
    ["email", `${long("a.")}a@${long("b-")}b`],
    ["email", `"${long('\\"')}"@example.com`],
    ["date-time", `2025-03-01T09:30:00.${long("1")}Z`],
  ];
  for (const [format, text] of valid) {
    assert.equal(summary(resourceWith({ format }).create(text)), "accepted");
    assert.equal(summary(resourceWith({ format }).create(`${text} `)), `400 # must have the format ${format}`);
  }
  for (const format of ["date", "uuid", "ipv4", "ipv6", "email", "uri"]) {
    for (const text of [long("1."), long("1:"), `a://${long("1:")}[`]) {
      assert.equal(summary(resourceWith({ format }).create(text)), `400 # must have the format ${format}`);
    }
  }
});
