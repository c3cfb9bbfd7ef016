/** The benchmark. Run it with the script `benchmark`. */
import { minifiedAndGzippedBytes } from "../test/size.js";
import { timeCostlyBodies } from "./costly.js";
import { timePatches } from "./patches.js";

console.log(`Minified and gzipped: ${(minifiedAndGzippedBytes() / 1000).toFixed(1)} kB`);
console.table(timePatches());
console.table(timeCostlyBodies());
