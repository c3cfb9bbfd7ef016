/** Installs the packed file in an empty folder, without a network, and uses it as its user would. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { fileURLToPath } from "node:url";
import { minifiedAndGzippedBytes } from "./size.js";

const own = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const { version } = JSON.parse(readFileSync(own("package.json"), "utf8"));
const folder = mkdtempSync(join(tmpdir(), "a project "));

before(() => {
  const archive = own(`target/openapi-interfaces-runtime-${version}.tgz`);
  execFileSync("npm", ["install", "--offline", "--no-audit", "--no-fund", "--prefix", folder, archive]);
});

after(() => rmSync(folder, { recursive: true }));

for (const [file, start] of [
  ["patch.mjs", 'import * as library from "openapi-interfaces-runtime";'],
  ["patch.cjs", 'const library = require("openapi-interfaces-runtime");'],
]) {
  test(`${file} handles a patch without Java and without eval`, () => {
    const program = `${start}
      const orders = library.Contract.read(${readFileSync(own("../cases/orders/contract.json"))}).resource("Order");
      console.log(JSON.stringify([Object.keys(library), orders.patch({ id: "1", title: "Tea" }, { price: 2 })]));`;
    writeFileSync(join(folder, file), program);
    const options = { cwd: folder, env: { PATH: "" } };
    const output = execFileSync(process.execPath, ["--disallow-code-generation-from-strings", file], options);
    assert.deepEqual(JSON.parse(output), [["Contract"], { ok: true, value: { id: "1", title: "Tea", price: 2 } }]);
  });
}

test("its types work for both import and require", () => {
  const source = readFileSync(own("test/types.ts"), "utf8").replace("../src/index.js", "openapi-interfaces-runtime");
  writeFileSync(join(folder, "types.mts"), source);
  copyFileSync(join(folder, "types.mts"), join(folder, "types.cts"));
  const flags = ["--strict", "--noEmit", "--module", "node16", "--lib", "es2022", "types.mts", "types.cts"];
  execFileSync(own("node_modules/.bin/tsc"), flags, { cwd: folder, stdio: "inherit" });
});

test("it has its licence", () => {
  assert.ok(existsSync(join(folder, "node_modules/openapi-interfaces-runtime/LICENSE")));
});

test("minified and gzipped, it has at most 25 kB", () => {
  assert.ok(minifiedAndGzippedBytes() <= 25_000, `${minifiedAndGzippedBytes()} bytes`);
});
