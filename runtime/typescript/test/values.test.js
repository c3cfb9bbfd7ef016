/** The rules for JavaScript values that JSON does not have. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { Contract, contractWith, frozen, resourceWith, sharedResource, summary } from "./support.js";

const anything = resourceWith(true);
const orders = sharedResource("orders", "Order");
const plans = sharedResource("keys", "Plan");
const date = new Date("2025-03-01T09:30:00Z");

test("a result shares no plain object with the arguments", () => {
  const { value } = anything.patch(frozen({ kept: { list: [{}] } }), frozen({ sent: [{}] }));
  value.kept.list[0].changed = true;
  value.sent[0].changed = true;
});

test("a result shares no default with the contract or with another result", () => {
  const member = { allow: ["get", "post", "put", "patch"], node: "any", whenCleared: [] };
  const contract = contractWith(true, { members: { tags: member }, whenOmitted: { tags: [] } });
  const resource = Contract.read(contract).resource("Any");
  contract.nodes.Any.objects[0].whenOmitted.tags.push("later");
  for (const call of [() => resource.create({}), () => resource.patch({ tags: ["a"] }, { tags: null })]) {
    call().value.tags.push("mine");
    assert.deepEqual(call().value, { tags: [] });
  }
});

test("undefined counts as absent, and as null in an array", () => {
  assert.deepEqual(anything.patch({ a: 1, b: undefined }, { a: undefined }).value, { a: 1 });
  assert.deepEqual(anything.create([undefined, ...new Array(1)]).value, [null, null]);
  assert.equal(summary(orders.create({ title: undefined, unknown: undefined })), "400 #/title is required");
  assert.deepEqual(anything.changes({ a: undefined }, {}), []);
});

test("an undefined body gets a 400, and an undefined stored value throws", () => {
  assert.equal(summary(anything.patch({}, undefined)), "400 # is missing");
  assert.throws(() => anything.patch(undefined, {}), { message: "The stored value is missing." });
});

test("a Date is validated as its text, and stays the same object if the request leaves it alone", () => {
  const resource = resourceWith({ additionalProperties: { type: "string", format: "date-time" } });
  const { value } = resource.patch({ kept: date, changed: date }, { changed: "2026-01-01T00:00:00Z", sent: date });
  assert.equal(value.kept, date);
  assert.deepEqual([value.changed, value.sent], ["2026-01-01T00:00:00Z", date.toJSON()]);
});

test("a Date moves with its item", () => {
  const { value } = plans.patch({ items: [{ id: 1n, since: date }, { id: 2 }] }, { items: [{ id: 2 }, { id: 1 }] });
  assert.deepEqual(value, { items: [{ id: 2 }, { id: 1n, since: date }] });
  assert.equal(value.items[1].since, date);
});

test("an instance of a class stays if it is left alone, and becomes a plain object if it changes", () => {
  class Money {
    amount = 1;
    since = date;
  }
  const stored = frozen({ kept: new Money(), changed: new Money() });
  const { value } = anything.patch(stored, { changed: { amount: 2 } });
  assert.equal(value.kept, stored.kept);
  assert.deepEqual(value.changed, { amount: 2, since: date });
});

test("a bigint counts as a number, exactly", () => {
  const resource = resourceWith({ additionalProperties: { type: "integer", format: "int64" } });
  const largest = 2n ** 63n - 1n;
  assert.deepEqual(resource.patch({ a: 1n }, { b: largest }).value, { a: 1n, b: largest });
  assert.equal(summary(resource.create({ a: largest + 1n })), "400 #/a must have the format int64");
  assert.deepEqual(resource.changes({ a: 1n, b: largest }, { a: 1, b: largest - 1n }), ["/b"]);
});

test("a response and a diff are plain JSON, except for a bigint that a number cannot hold", () => {
  const stored = { date, small: 1n, large: 2n ** 60n + 1n };
  const plain = { date: date.toJSON(), small: 1, large: stored.large };
  assert.deepEqual(anything.response(stored), plain);
  assert.deepEqual(anything.diff({}, stored), plain);
});

test("toJSON cannot bring a secret into a response", () => {
  let calls = 0;
  const stored = {
    title: { toJSON: () => (calls++ === 0 ? "Tea" : { code: "secret" }) },
    shop: { toJSON: () => ({ code: "secret" }) },
    buyer: { toJSON: () => ({ name: "Ada", pin: "secret" }) },
  };
  const expected = '{"title":"Tea","buyer":{"name":"Ada"}}';
  assert.equal(JSON.stringify(orders.response({ toJSON: () => ({ ...stored, code: "secret" }) })), expected);
});

test("what is not JSON gets a 400 in a body, and throws in a stored value", () => {
  for (const value of [
    Number.NaN,
    -1 / 0,
    new Date("x"),
    () => 1,
    Symbol(),
    new Map(),
    Promise.resolve(),
    new Uint8Array(1),
  ]) {
    assert.equal(summary(anything.create({ a: [value] })), "400 #/a/0 is not a JSON value");
    assert.throws(() => anything.response({ a: value }), { message: "The stored value at #/a is not a JSON value." });
  }
});

test("__proto__ and constructor are ordinary keys of a value", () => {
  const stored = JSON.parse('{"__proto__": {"a": 1}, "constructor": 1, "toJSON": 1}');
  const patch = JSON.parse('{"__proto__": {"b": 2}, "constructor": null}');
  const { value } = anything.patch(stored, patch);
  assert.equal(JSON.stringify(anything.response(value)), '{"__proto__":{"a":1,"b":2},"toJSON":1}');
  assert.deepEqual(anything.diff(stored, value), patch);
  assert.deepEqual(anything.changes(stored, value), ["/__proto__/b", "/constructor"]);
  assert.equal({}.b, undefined);
  assert.equal(summary(resourceWith({ required: ["constructor"] }).create({})), "400 #/constructor is required");
});

test("__proto__ and constructor are ordinary names in a contract", () => {
  const contract = Contract.read(JSON.parse(JSON.stringify(contractWith(true)).replaceAll("Any", "__proto__")));
  assert.deepEqual(contract.resource("__proto__").create({ a: 1 }).value, { a: 1 });
  assert.throws(() => contract.resource("constructor"), /has no resource constructor/);
  assert.throws(() => resourceWith({ $ref: "#/schemas/constructor" }), /does not have/);
});

test("an inherited property is no member", (context) => {
  Object.prototype.inherited = 1;
  context.after(() => delete Object.prototype.inherited);
  assert.deepEqual(Object.keys(anything.response(anything.patch({ a: 1 }, { b: 2 }).value)), ["a", "b"]);
});

test("an object that appears twice counts as two", () => {
  const person = frozen({ name: "Ada" });
  const stored = { title: "Tea", seller: person, buyer: person, guests: [person, person] };
  const { value } = orders.patch(stored, { buyer: { name: "Bob" }, guests: [person, person, person] });
  assert.deepEqual(value, { ...stored, buyer: { name: "Bob" }, guests: [person, person, person] });
  assert.notEqual(value.guests[0], value.guests[1]);

  const wrong = { name: 1 };
  const errors = "400 #/guests/0/name must be a string; #/guests/1/name must be a string";
  assert.equal(summary(orders.patch(stored, { guests: [wrong, wrong] })), errors);
});

test("a number that may have been rounded gets a 400 only where a schema asks for an integer", () => {
  const rejected = "400 # must be between -9007199254740991 and 9007199254740991";
  for (const schema of [{ type: "integer" }, { format: "int64" }, { oneOf: [{ type: "integer" }, { type: "null" }] }]) {
    assert.equal(summary(resourceWith(schema).create(2 ** 53)), rejected);
    assert.ok(resourceWith(schema).create(2 ** 53 - 1).ok);
  }
  for (const schema of [true, { type: ["integer", "number"] }, { anyOf: [{ type: "integer" }, { type: "number" }] }]) {
    assert.ok(resourceWith(schema).create(2 ** 53).ok);
  }
  assert.equal(resourceWith({ not: { type: "integer" } }).create(2 ** 53).status, 400);
  assert.ok(resourceWith({ additionalProperties: { type: "integer" } }).patch({ stored: 2 ** 53 }, { sent: 1 }).ok);
});
