// Sends patches to the guide's handlers for Fastify and Hono, which are compiled into build/js.
const assert = require("node:assert/strict");
const fastify = require("./build/js/fastify").app;
const hono = require("./build/js/hono").app;

const headers = { "content-type": "application/merge-patch+json" };

async function toFastify(url, body) {
  const response = await fastify.inject({ method: "PATCH", url, headers, body });
  return { status: response.statusCode, type: response.headers["content-type"], json: response.json() };
}

async function toHono(url, body) {
  const response = await hono.request(url, { method: "PATCH", headers, body });
  return { status: response.status, type: response.headers.get("content-type"), json: await response.json() };
}

async function check(send, subject) {
  const changed = await send("/tickets/7", JSON.stringify({ subject, pin: "4711", contact: null }));
  assert.deepEqual([changed.status, changed.json], [200, { id: "7", subject }]);

  for (const [body, status, pointer] of [
    ['{"subject": null}', 400, "#/subject"],
    ['{"id": "8"}', 400, "#/id"],
    ['{"contact": {"phone": "555"}}', 422, "#/contact/name"],
  ]) {
    const rejected = await send("/tickets/7", body);
    assert.deepEqual([rejected.status, rejected.json.errors[0].pointer], [status, pointer]);
    assert.match(rejected.type, /^application\/problem\+json/);
  }
  assert.equal((await send("/tickets/7", "{")).status, 400);
  assert.equal((await send("/tickets/7", "")).status, 400);
  assert.equal((await send("/tickets/8", "{}")).status, 404);
}

check(toFastify, "Scanner").then(() => check(toHono, "Fax"));
