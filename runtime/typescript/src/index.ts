/** Handles requests and builds responses by a contract, which `openapi-interfaces --for-runtime` writes. */
export { Contract } from "./contract.js";
export type { Outcome, Problem } from "./outcome.js";
export type { Resource, ResourceTypes } from "./resource.js";
