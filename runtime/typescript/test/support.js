/** What the tests share. They test the built package, which `npm test` builds first. */
import { readFileSync } from "node:fs";
import { Contract } from "../target/package/esm/index.js";

export { Contract };

export const casesFolder = new URL("../../cases/", import.meta.url);

export function readJson(path) {
  return JSON.parse(readFileSync(new URL(path, casesFolder), "utf8"));
}

/** Freezes all of a value, so that a change to it throws. */
export function frozen(value) {
  const pending = [value];
  for (const each of pending) {
    if (typeof each !== "object" || each === null || Object.isFrozen(each)) continue;
    for (const member of Object.values(Object.freeze(each))) pending.push(member);
  }
  return value;
}

/** A resource of the shared cases. */
export function sharedResource(folder, name) {
  return Contract.read(readJson(`${folder}/contract.json`)).resource(name);
}

/** A contract whose resource `Any` has one schema for all methods, and lets them read and write all that is valid. */
export function contractWith(schema, alternative = {}) {
  const others = { allow: ["get", "post", "put", "patch"], node: "any" };
  const types = ["object", "array", "string", "number", "boolean", "null"];
  const endpoint = { schema: "Any" };
  return {
    contract: 1,
    resources: { Any: { node: "Any", get: endpoint, post: endpoint, put: endpoint, patch: endpoint } },
    nodes: {
      Any: { types, objects: [{ others, ...alternative }], arrays: [{ others }] },
      any: { types, objects: [{ others }], arrays: [{ others }] },
    },
    schemas: { Any: schema },
  };
}

export function resourceWith(schema, alternative) {
  return Contract.read(contractWith(schema, alternative)).resource("Any");
}

/** The status and the errors of an outcome, on one line. */
export function summary(outcome) {
  if (outcome.ok) return "accepted";
  return `${outcome.status} ${outcome.problem.errors.map(({ pointer, detail }) => `${pointer} ${detail}`).join("; ")}`;
}
