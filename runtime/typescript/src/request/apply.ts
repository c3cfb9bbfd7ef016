/** Writes what a request sends to one place. */
import { isContainer, type Json } from "../json/json.js";
import { ArrayWriter } from "./array-writer.js";
import { ObjectWriter } from "./object-writer.js";
import type { Target } from "./target.js";

/** The new value at a target. The stored one is not changed, and shares with the new one what is untouched. */
export function apply(target: Target, sent: Json): Json {
  if (!isContainer(sent)) return sent;
  target.request.budget.spend(10);
  return Array.isArray(sent) ? new ArrayWriter(target, sent).write() : new ObjectWriter(target, sent).write();
}
