/** Times patches at the limits of a body. Ordinary ones must be accepted, and none may take much over 2 seconds. */
import { Contract } from "../src/index.ts";
import contract from "./contract.json";
import { mapOf, nested, parsed, times } from "./values.js";

const resources = Contract.read(contract);
const order = { id: "1", status: "open", buyer: { name: "Ada" }, lines: [] };
const lines = (quantity) => times(49_000, (index) => ({ id: `${index}`, product: "Tea", quantity, price: 2 }));
const deepLists = (last) => nested(120, [...times(240_000, () => 0), last], (inner) => [inner]);
const deepTree = (leaf) => nested(120, leaf, (next) => ({ next }));

/** Each gives the name of a resource, a stored value and a patch. */
const BODIES = {
  "49,000 items with keys": () => ["Order", { ...order, lines: lines(1) }, { lines: lines(2) }],
  "a map of 249,000 texts": () => ["Order", order, { labels: mapOf(249_000, () => "text") }],
  "a map of 249,000 mistakes": () => ["Order", order, { labels: mapOf(249_000, () => 1) }],
  "83,000 items of a union": () => ["Costly", {}, { payments: times(83_000, () => ({ kind: "bank", iban: "1" })) }],
  "83,000 wrong items of a union": () => ["Costly", {}, { payments: times(83_000, () => ({ iban: 1, holder: 1 })) }],
  "124,000 unique objects": () => ["Costly", {}, { unique: times(124_000, (index) => ({ index })) }],
  "249,000 multiples of 0.01": () => ["Costly", {}, { prices: times(249_000, (index) => index / 100) }],
  "a URI of 10 MB": () => ["Costly", {}, { link: `https://example.com/${"a%20/".repeat(2_000_000)}` }],
  "a change under 120 levels of arrays": () => ["Costly", { lists: deepLists(1) }, { lists: deepLists(2) }],
  "a map under 120 levels of arrays": () => {
    const unique = (last) => nested(120, { ...mapOf(240_000, () => 0), last }, (inner) => [inner]);
    return ["Costly", { unique: unique(1) }, { unique: unique(2) }];
  },
  "a change beside such a map": () => {
    const unique = (last) => nested(120, [mapOf(240_000, () => 0), last], (inner) => [inner]);
    return ["Costly", { unique: unique(1) }, { unique: unique(2) }];
  },
  "wide objects that each fit six branches": () => ["Costly", {}, { tree: mapOf(9000, () => mapOf(26, () => ({}))) }],
  "deep objects that each fit six branches": () => ["Costly", {}, { tree: mapOf(2000, () => deepTree({})) }],
  "the same, over a stored one": () => {
    const value = { tree: mapOf(2000, () => deepTree({})) };
    return ["Costly", value, value];
  },
  "mistakes under 120 levels of those": () => ["Costly", {}, { tree: deepTree(mapOf(9000, () => 1)) }],
};

export function timeCostlyBodies() {
  return Object.entries(BODIES).map(([body, make]) => {
    const [name, stored, patch] = parsed(make());
    const start = performance.now();
    const outcome = resources.resource(name).patch(stored, patch);
    const ms = Math.round(performance.now() - start);
    return { body, ms, outcome: outcome.ok ? "accepted" : `${outcome.status}, ${outcome.problem.errors[0].detail}` };
  });
}
