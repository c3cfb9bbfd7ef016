/** Notices a stored value that still has its envelope, or that was unwrapped although the resource has none. */
import { at, isObject, type Json } from "../json/json.js";
import type { Choice } from "./choice.js";
import type { ResourceModel } from "./model.js";
import { slot } from "./slot.js";
import { Work } from "./work.js";

export function isAtWrongLevel({ node, endpoints }: ResourceModel, value: Json): boolean {
  if (!isObject(value)) return false;
  const work = new Work();
  const keys = Object.keys(value);
  if (keys.some((key) => slot(work, node.objects, key).listed)) return false;
  const envelopes = Object.values(endpoints).flatMap((endpoint) => endpoint?.envelope ?? []);
  return envelopes.some((envelope) => isObject(at(value, envelope))) || looksUnwrapped(node.objects, keys);
}

/** Whether requests can write only one member, and some of the keys belong inside that. */
function looksUnwrapped(objects: Choice, keys: readonly string[]): boolean {
  if (objects.some((each) => each.others !== undefined || each.patterns.length > 0)) return false;
  const writable = objects.list
    .flatMap((each) => [...each.members])
    .filter(([, member]) => member.allow.some((method) => method !== "get"));
  return (
    new Set(writable.map(([name]) => name)).size === 1 &&
    writable.some(([, member]) => member.node.objects.some((inner) => keys.some((key) => inner.members.has(key))))
  );
}
