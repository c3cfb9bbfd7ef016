/**
 * Repeats the calls that `TypeScriptAgreesTest` has made to the Java library. Each line of the file has a contract and
 * its cases.
 */
import { readFileSync } from "node:fs";
import { check } from "./check-case.js";
import { Contract, frozen } from "./support.js";

const MOST_SHOWN = 5;

let calls = 0;
let differences = 0;
for (const [index, line] of readFileSync(process.argv[2], "utf8").trim().split("\n").entries()) {
  const { contract: written, cases } = frozen(JSON.parse(line));
  const contract = Contract.read(written);
  for (const each of cases) {
    calls++;
    try {
      check(contract, each);
    } catch (error) {
      if (++differences <= MOST_SHOWN) console.log(`Line ${index + 1}: ${JSON.stringify(each)}\n${error.message}\n`);
    }
  }
}
console.log(differences === 0 ? `${calls} calls agree.` : `${differences} of ${calls} calls differ.`);
process.exitCode = differences === 0 ? 0 : 1;
