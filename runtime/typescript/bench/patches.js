/** Times patches of an order of 10 KB against doing it by hand: validate the patch, merge it, validate the result. */
import assert from "node:assert/strict";
import { Budget } from "../src/budget.ts";
import { Contract } from "../src/index.ts";
import { readContract } from "../src/model/read-contract.ts";
import { Validator } from "../src/schema/validator.ts";
import contract from "./contract.json";
import { mapOf, parsed, times } from "./values.js";

const ROUNDS = 101;
const CALLS_IN_A_ROUND = 100;

const orders = Contract.read(contract).resource("Order");
const { endpoints } = readContract(contract).resources.get("Order");

const stored = parsed({
  id: "2eb8aa08-aa98-11ea-b4aa-73b441d16380",
  created: "2025-03-01T09:30:00Z",
  status: "open",
  note: "Please ring twice.",
  buyer: { name: "Ada", email: "ada@example.com", address: { street: "1 High Street", city: "Leeds", country: "GB" } },
  labels: mapOf(30, (index) => `The text of the label ${index}`),
  lines: times(68, (index) => ({
    id: `line-${index}`,
    added: "2025-03-01T09:30:00Z",
    product: `A product with the number ${index}`,
    quantity: 1 + (index % 5),
    price: 19.99,
    gift: false,
  })),
  payment: { kind: "card", holder: "Ada", brand: "visa" },
});

const small = parsed({
  status: "paid",
  buyer: { address: { city: "York" } },
  labels: { "key-3": null, urgent: "yes" },
  payment: { kind: "bank", iban: "GB33BUKB20201555555555", holder: null },
});

/** It also sets 80 labels, and sends all the lines back, of which some become gifts. */
function large(isGift) {
  return parsed({
    ...small,
    labels: mapOf(80, (index) => `Another text for the label ${index}`),
    lines: stored.lines.map(({ added: _, ...line }, index) => ({ ...line, gift: isGift(index) })),
  });
}

const PATCHES = {
  "a few members": small,
  "a map, and one item of 68": large((index) => index === 34),
  "a map, and every item": large(() => true),
};

export function timePatches() {
  return Object.entries(PATCHES).map(([name, patch]) => {
    const [library, byHand] = medians([() => orders.patch(stored, patch).ok, () => patchByHand(patch)]);
    return {
      "the patch changes": name,
      "its bytes": JSON.stringify(patch).length,
      "stored bytes": JSON.stringify(stored).length,
      "library, µs": Math.round(library),
      "by hand, µs": Math.round(byHand),
      ratio: Number((library / byHand).toFixed(2)),
    };
  });
}

function patchByHand(patch) {
  const validator = new Validator(new Budget());
  if (!validator.accepts(endpoints.patch.schema, patch)) return false;
  const result = merge(stored, patch);
  // A bank account has no brand, and a patch cannot clear it. The library drops it by itself.
  delete result.payment.brand;
  return validator.accepts(endpoints.get.schema, result);
}

/** RFC 7396. */
function merge(target, patch) {
  if (!isObject(patch)) return patch;
  const result = isObject(target) ? { ...target } : {};
  for (const key of Object.keys(patch)) {
    if (patch[key] === null) delete result[key];
    else result[key] = merge(result[key], patch[key]);
  }
  return result;
}

function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The median processor time of each call. They run in turns, so that a busy machine slows all of them alike. */
function medians(calls) {
  const rounds = times(ROUNDS, () => calls.map(microseconds));
  return calls.map((_, index) => rounds.map((round) => round[index]).sort((a, b) => a - b)[ROUNDS >> 1]);
}

function microseconds(call) {
  const start = process.cpuUsage();
  for (let count = 0; count < CALLS_IN_A_ROUND; count++) assert.ok(call());
  const { user, system } = process.cpuUsage(start);
  return (user + system) / CALLS_IN_A_ROUND;
}
