/** Starts the server. */
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import Database from "better-sqlite3";
import express from "express";
import { handleError } from "./problem";
import { tickets } from "./tickets";

const { values: options } = parseArgs({
  options: {
    port: { type: "string", default: "8080" },
    "staff-token": { type: "string" },
    database: { type: "string", default: fileURLToPath(new URL("tickets.db", import.meta.url)) },
  },
});

const page = express.static(fileURLToPath(new URL("page", import.meta.url)), {
  // This policy forbids `eval`, which the library does not need.
  setHeaders: (response) => response.setHeader("Content-Security-Policy", "default-src 'self'"),
});

const app = express()
  .disable("etag")
  .use("/tickets", tickets(new Database(options.database), options["staff-token"]))
  .use(page)
  .use(handleError);

// Customers do not have to log in, so only this machine may call the example.
const server = app.listen(Number(options.port), "127.0.0.1", (error) => {
  if (error) {
    throw error;
  }
  console.log(`Serving at http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
