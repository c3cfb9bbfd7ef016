// What a client cannot see. The HTTP test of the Spring example checks the rest of this server.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import Database from "better-sqlite3";
import { startServer } from "./server.js";

test("a patch is logged, keeps the pin, and is still there after a restart", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "tickets-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "tickets.db");
  const server = await startServer(t, file);
  const send = (method, path, type, body) =>
    fetch(server.url + path, { method, headers: { "Content-Type": type }, body: JSON.stringify(body) });

  const { id } = await (await send("POST", "/tickets", "application/json", { subject: "Fax", pin: "4711" })).json();
  await send("PATCH", `/tickets/${id}`, "application/merge-patch+json", { subject: "Scanner" });

  assert.equal(await server.nextLine(), `tickets ${id} changed ["/subject"]`);
  await server.stop();
  assert.equal(new Database(file).prepare("SELECT json ->> 'pin' FROM tickets").pluck().get(), "4711");
  const { url } = await startServer(t, file);
  assert.deepEqual(await (await fetch(`${url}/tickets/${id}`)).json(), { id, subject: "Scanner", steps: [] });
});
