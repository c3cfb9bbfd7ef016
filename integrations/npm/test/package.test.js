// Installs the built package in an empty folder, without a network, and uses it as its user would.
"use strict";

const assert = require("node:assert/strict");
const { execFileSync, spawn, spawnSync } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { after, before, test } = require("node:test");
const { version } = require("../package.json");

const example = path.join(__dirname, "../../../fixtures/examples/tickets");
const source = fs.readFileSync(path.join(example, "api.yml"), "utf8");
const expected = fs.readFileSync(path.join(example, "output.approved.yml"), "utf8");
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "a project "));
const tool = path.join(folder, "node_modules/.bin/openapi-interfaces");
const options = { cwd: folder, env: { ...process.env, OPENAPI_INTERFACES_CACHE: path.join(folder, "cache") } };

/**
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} more
 */
function run(args, more = {}) {
  return spawnSync(tool, args, { ...options, ...more, encoding: "utf8" });
}

before(() => {
  const archive = path.join(__dirname, `../target/openapi-interfaces-${version}.tgz`);
  execFileSync("npm", ["install", "--offline", "--no-audit", "--no-fund", "--prefix", folder, archive]);
  fs.writeFileSync(path.join(folder, "my api.yml"), source);
});

after(() => fs.rmSync(folder, { recursive: true }));

test("npx converts a file with a space in its name", () => {
  const output = execFileSync("npx", ["--offline", "openapi-interfaces", "my api.yml"], {
    ...options,
    encoding: "utf8",
  });
  assert.equal(output, expected);
});

test("it has the tool's version", () => {
  assert.equal(run(["--version"]).stdout, `openapi-interfaces ${version}\n`);
});

test("its notices name every jar of others", () => {
  const installed = path.join(folder, "node_modules/openapi-interfaces");
  const notices = fs.readFileSync(path.join(installed, "THIRD-PARTY"), "utf8");
  const jars = fs
    .readdirSync(path.join(installed, "distribution/lib"))
    .filter((name) => /^(?!openapi-interfaces).*jar$/.test(name));
  assert.notEqual(jars.length, 0);
  assert.deepEqual(
    jars.filter((name) => !notices.includes(name)),
    [],
  );
});

test("it reads standard input", () => {
  assert.equal(run(["-"], { input: source }).stdout, expected);
});

test("it has the tool's exit statuses", () => {
  assert.equal(run(["-"], { input: "openapi: [" }).status, 1);
  assert.equal(run(["--no-such-flag"]).status, 2);
});

test("it says what to install when there is no Java", () => {
  const result = run(["--version"], { env: { ...options.env, JAVA_HOME: folder } });
  assert.equal(result.status, 127);
  assert.match(result.stderr, /Java 17 or later is needed.*\nInstall/);
});

test("a signal stops the tool too", async () => {
  const watcher = spawn(tool, ["my api.yml", "-o", "out.yml", "--watch"], options);
  await once(watcher.stderr, "data");
  watcher.kill("SIGTERM");
  // The streams close only when Java has ended as well.
  const [status] = await once(watcher, "close");
  assert.equal(status, 143);
});
