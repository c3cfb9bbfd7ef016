// Installs the built extension in code-server, on loopback, and uses it in a browser as an author would. Run it through `try`.
"use strict";

const { execFileSync, spawn } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const readline = require("node:readline");
const { chromium } = require("playwright-core");
const { version } = require("../package.json");

const API = `openapi: 3.1.0
info: {title: Desk, version: "1"}
components:
  interfaces:
    Ticket:
      members:
        id: {required: true, schema: {type: string}}
        subject: {mutible: true, schema: {type: string}}
`;

const target = path.join(__dirname, "../target");
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "editor "));
const project = path.join(scratch, "project");
const settingsFile = path.join(scratch, "data/Machine/settings.json");
const editorArguments = [
  process.argv[2],
  ...["--user-data-dir", path.join(scratch, "data"), "--config", path.join(scratch, "config.yml")],
];
const env = { ...process.env, EXTENSIONS_GALLERY: "{}", OPENAPI_INTERFACES_CACHE: path.join(scratch, "cache") };

/** Resolves with the editor's address once it listens. @param {import("node:stream").Readable} output */
async function addressIn(output) {
  for await (const line of readline.createInterface(output)) {
    const address = /listening on (http:\S+)/.exec(line)?.[1];
    if (address) {
      output.resume();
      return address;
    }
  }
  throw new Error("code-server did not start");
}

/** @param {import("playwright-core").Page} page */
async function use(page) {
  /** @param {string} name */
  const screenshot = (name) =>
    page.screenshot({ path: path.join(target, "screenshots", `${name}.png`), animations: "disabled" });
  /** @param {string} text */
  const word = (text) => page.locator(".view-line span span", { hasText: text }).first();
  /** @param {string} title */
  const command = async (title) => {
    await page.keyboard.press("F1");
    await page.keyboard.type(title);
    await page.locator(".quick-input-list .monaco-list-row", { hasText: title }).first().click();
  };
  const errors = page.locator(".squiggly-error");

  await page.getByRole("button", { name: "Yes, I trust the authors" }).click();
  await page.getByRole("treeitem", { name: "api.yml" }).dblclick();
  await errors.first().waitFor();
  await page.keyboard.press("Control+B");
  await word("mutible").hover();
  await page.locator(".monaco-hover", { hasText: "did you mean" }).waitFor();
  await screenshot("diagnostic");

  await word("mutible").click();
  await page.keyboard.press("Control+.");
  await page.locator(".action-widget", { hasText: "Change to mutable" }).waitFor();
  await screenshot("quick-fix");
  await page.keyboard.press("Enter");
  await errors.waitFor({ state: "detached" });

  await word("Ticket").hover();
  await page.locator(".monaco-hover", { hasText: "MergePatch" }).waitFor();
  await screenshot("hover");

  await command("Show Converted Document");
  const preview = page.locator(".editor-group-container").nth(1);
  await preview.getByText("TicketPost").waitFor();
  await word("subject").dblclick();
  await page.keyboard.type("headline");
  await preview.getByText("headline").first().waitFor();
  await screenshot("preview");
  await page.keyboard.type(": [");
  await preview.getByText(/OUT.OF.DATE/).waitFor();
  await screenshot("preview-with-an-error");

  fs.writeFileSync(settingsFile, JSON.stringify({ "openapiInterfaces.javaHome": path.join(scratch, "none") }));
  await page.locator(".notification-toast", { hasText: "Java 17 or later is needed" }).waitFor();
  await screenshot("no-java");
}

async function main() {
  fs.mkdirSync(project);
  fs.writeFileSync(path.join(project, "api.yml"), API);
  fs.mkdirSync(path.dirname(settingsFile), { recursive: true });
  fs.writeFileSync(settingsFile, "{}");
  const extension = path.join(target, `openapi-interfaces-${version}.vsix`);
  execFileSync(process.execPath, [...editorArguments, "--install-extension", extension], { env });
  const offline = ["--disable-telemetry", "--disable-update-check", "--disable-proxy"];
  const editor = spawn(
    process.execPath,
    [...editorArguments, "--auth", "none", "--bind-addr", "127.0.0.1:0", ...offline],
    {
      env,
      stdio: ["ignore", "pipe", "ignore"],
    },
  );
  const browser = await chromium.launch({
    executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
  });
  const page = await browser.newPage({ viewport: { width: 1280, height: 640 } });
  try {
    page.setDefaultTimeout(90_000);
    await page.route(
      (url) => url.hostname !== "127.0.0.1",
      (route) => route.abort(),
    );
    await page.goto(`${await addressIn(editor.stdout)}?folder=${encodeURIComponent(project)}`);
    await use(page);
    console.log(`The extension works. The screenshots are in ${path.join(target, "screenshots")}.`);
  } catch (failure) {
    await page.screenshot({ path: path.join(target, "screenshots/failure.png") });
    throw failure;
  } finally {
    await browser.close();
    editor.kill();
    fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}

main();
