// Sends valid and invalid patches to Fastify, with the settings of the manual, and shows that they are needed.
const assert = require("node:assert");
const Fastify = require("fastify");
const sendPatches = require("./patches.js");
const { components } = require("./api.json");

async function tryWith(customOptions) {
  const app = Fastify({ ajv: { customOptions: { strict: false, ...customOptions } } });
  const parseJson = app.getDefaultJsonParser("error", "error");
  app.addContentTypeParser("application/merge-patch+json", { parseAs: "string" }, parseJson);
  app.addSchema({ $id: "api", components });
  for (const [kind, name] of Object.entries({ books: "Book", readers: "Reader" })) {
    const body = { $ref: `api#/components/schemas/${name}MergePatch` };
    app.patch(`/v1/${kind}/:id`, { schema: { body } }, async (request) => request.body);
  }
  await app.listen({ port: 0, host: "127.0.0.1" });
  try {
    await sendPatches(app.server.address().port);
  } finally {
    await app.close();
  }
}

async function main() {
  await tryWith({ coerceTypes: false, removeAdditional: false });
  await assert.rejects(tryWith({ coerceTypes: false }), assert.AssertionError);
  await assert.rejects(tryWith({ removeAdditional: false }), assert.AssertionError);
}

main();
