// Sends valid and invalid patches to express-openapi-validator, on loopback.
const assert = require("node:assert");
const express = require("express");
const validator = require("express-openapi-validator");

const cases = [
  [200, "books", {}],
  [200, "books", { subtitle: null, authorIds: [] }],
  [200, "books", { labels: null }],
  [200, "books", { labels: { shelf: null } }],
  [200, "readers", { payment: null }],
  [200, "readers", { payment: { kind: "debit", iban: "DE02", number: null } }],
  [400, "books", { title: null }],
  [400, "books", { authorIds: null }],
  [400, "books", { isbn: "9780000000002" }],
  [400, "books", { labels: "botany" }],
  [400, "readers", { payment: { kind: "debit", number: "4111" } }],
];

const server = express()
  .use(express.json({ type: "*/*" }))
  .use(validator.middleware({ apiSpec: "api.yml", validateSecurity: false }))
  .patch("/v1/:kind/:id", (request, response) => response.json({}))
  .use((error, request, response, next) => response.status(error.status ?? 500).send(error.message))
  .listen(0, "127.0.0.1", async () => {
    for (const [status, kind, patch] of cases) {
      const body = JSON.stringify(patch);
      const response = await fetch(`http://127.0.0.1:${server.address().port}/v1/${kind}/1`, {
        method: "PATCH",
        headers: { "content-type": "application/merge-patch+json" },
        body,
      });
      assert.equal(response.status, status, `${body} got ${response.status} ${await response.text()}`);
    }
    server.close();
  });
