/** Measures the built package as a browser would get it. */
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { transformSync } from "esbuild";

export function minifiedAndGzippedBytes() {
  const source = readFileSync(new URL("../target/package/esm/index.js", import.meta.url), "utf8");
  return gzipSync(transformSync(source, { minify: true, format: "esm" }).code).length;
}
