// Sends valid and invalid patches to express-openapi-validator.
const express = require("express");
const validator = require("express-openapi-validator");
const sendPatches = require("./patches.js");

const server = express()
  .use(express.json({ type: "*/*" }))
  .use(validator.middleware({ apiSpec: "api.yml", validateSecurity: false }))
  .patch("/v1/:kind/:id", (request, response) => response.json(request.body))
  .use((error, request, response, next) => response.status(error.status ?? 500).send(error.message))
  .listen(0, "127.0.0.1", async () => {
    await sendPatches(server.address().port);
    server.close();
  });
