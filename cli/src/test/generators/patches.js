// Patches for the library example, each with the status that a validator must give it.
const assert = require("node:assert");

const cases = [
  [200, "books", {}],
  [200, "books", { subtitle: null, authorIds: [] }],
  [200, "books", { labels: null }],
  [200, "books", { labels: { shelf: null } }],
  [200, "readers", { payment: null }],
  [200, "readers", { payment: { kind: "debit", iban: "DE02", number: null } }],
  [400, "books", { title: null }],
  [400, "books", { title: 0 }],
  [400, "books", { authorIds: null }],
  [400, "books", { isbn: "9780000000002" }],
  [400, "books", { labels: "botany" }],
  [400, "readers", { payment: { kind: "debit", number: "4111" } }],
];

// Sends them to a server on loopback, which answers a valid one with the body as its handler got it.
module.exports = async function sendPatches(port) {
  for (const [status, kind, patch] of cases) {
    const body = JSON.stringify(patch);
    const response = await fetch(`http://127.0.0.1:${port}/v1/${kind}/1`, {
      method: "PATCH",
      headers: { "content-type": "application/merge-patch+json" },
      body,
    });
    const answer = await response.text();
    assert.equal(response.status, status, `${body} got ${response.status} ${answer}`);
    if (status === 200) assert.deepEqual(JSON.parse(answer), patch);
  }
};
