// Prints the licence texts of the npm packages that esbuild has bundled. The argument is its metafile.
"use strict";

const fs = require("node:fs");
const path = require("node:path");

const { inputs } = JSON.parse(fs.readFileSync(process.argv[2], "utf8"));
const folders = Object.keys(inputs).flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);

for (const folder of [...new Set(folders)].sort()) {
  const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  const texts = fs.readdirSync(folder).filter((file) => /licen[cs]e|notice/i.test(file));
  if (texts.length === 0) {
    throw new Error(`There is no licence text for ${name}, which the extension bundles.`);
  }
  console.log(`\n${"=".repeat(80)}\nFor ${name} ${version} in extension.js, under the licence ${license}`);
  for (const file of texts) {
    console.log(`\n${fs.readFileSync(path.join(folder, file), "utf8").replaceAll("\r", "").trimEnd()}`);
  }
}
