import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { test } from "node:test";
import { chromium } from "playwright-core";
import { startServer } from "./server.js";

test("a form in Chromium sends the smallest patch for each edit", async (t) => {
  const { url } = await startServer(t);
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? execSync("command -v chromium", { encoding: "utf8" }).trim(),
    args: ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
  });
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.addInitScript(() => {
    window.violations = [];
    document.addEventListener("securitypolicyviolation", (event) => window.violations.push(event.blockedURI));
  });
  const created = page.waitForResponse(`${url}/tickets`);
  await page.goto(url);
  const { id, steps } = await (await created).json();
  await page.getByLabel("Plug in", { exact: true }).waitFor();

  async function save(patch) {
    const answered = page.waitForResponse(`${url}/tickets/${id}`);
    await page.getByRole("button").click();
    const response = await answered;
    assert.deepEqual(response.request().postDataJSON(), patch);
    assert.equal(response.status(), 200);
    await page.getByText(`PATCH ${response.request().postData()}`).waitFor();
  }

  await page.getByLabel("Address or number").fill("help@example.com");
  await save({ contact: { kind: "mail", address: "help@example.com" } });

  await page.getByLabel("Plug in", { exact: true }).check();
  const ticked = [steps[0], { ...steps[1], done: true }];
  await save({ steps: ticked });

  await page.getByLabel("Contact by").selectOption("phone");
  await page.getByLabel("Address or number").fill("555");
  await save({ contact: { kind: "phone", number: "555", address: null } });

  assert.deepEqual(await (await fetch(`${url}/tickets/${id}`)).json(), {
    id,
    subject: "Printer",
    contact: { kind: "phone", number: "555" },
    steps: ticked,
  });
  assert.deepEqual(await page.evaluate(() => window.violations), []);

  // The policy is really in force: a script of the same origin cannot make code from a text.
  await page.route(`${url}/eval.js`, (route) =>
    route.fulfill({ contentType: "text/javascript", body: "try { eval('1') } catch (e) { window.failure = e.name }" }),
  );
  await page.addScriptTag({ url: "/eval.js" });
  assert.equal(await page.evaluate(() => window.failure), "EvalError");
});
