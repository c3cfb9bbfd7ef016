/** What is left of a stored value when it switches to other alternatives. */
import { type Container, isContainer, type Json, mapMembers, typeOf } from "../json/json.js";
import { areSameNodes, type Choice } from "./choice.js";
import type { Node } from "./model.js";
import { type Slot, slot } from "./slot.js";
import { forStored, takes } from "./stored.js";
import type { Work } from "./work.js";

/** Drops what a client cannot clear, unless the new alternative has it with the same access. */
export function carry<Value extends Container>(work: Work, value: Value, old: Choice, next: Choice): Value {
  return mapMembers(value, (held, key) => {
    const before = slot(work, old, key);
    const after = slot(work, next, key);
    const hasSameAccess = after.listed && before.allows.get === after.allows.get && before.mutable === after.mutable;
    const stays =
      Array.isArray(value) ||
      !before.listed ||
      (before.allows.get && before.mutable) ||
      (hasSameAccess && (hasRoom(work, after, held) || !hasRoom(work, before, held)));
    if (!stays) return undefined;
    return after.listed ? carryNodes(work, held, before.nodes, after.nodes) : held;
  }) as Value;
}

export function carryNodes(work: Work, value: Json, was: readonly Node[], now: readonly Node[]): Json {
  if (!isContainer(value) || areSameNodes(was, now)) return value;
  return carry(work, value, forStored(work, was, value), forStored(work, now, value));
}

function hasRoom(work: Work, slot: Slot, value: Json): boolean {
  return isContainer(value) ? slot.nodes.some((node) => node.types.includes(typeOf(value))) : takes(work, slot, value);
}
