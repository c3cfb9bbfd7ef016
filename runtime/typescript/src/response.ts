/** Builds responses. A response starts from nothing, and copies what Get allows. */
import { type Container, isContainer, type Json, mapMembers, typeOf } from "./json/json.js";
import type { Choice } from "./model/choice.js";
import type { Node } from "./model/model.js";
import { type Slot, slot } from "./model/slot.js";
import { forStored } from "./model/stored.js";
import type { Work } from "./model/work.js";

export function show(work: Work, nodes: readonly Node[], value: Json, outerInDoubt: boolean): Json | undefined {
  if (!hasShape(nodes, value)) return undefined;
  if (!isContainer(value)) return value;
  const choice = choose(work, nodes, value, outerInDoubt);
  return mapMembers(value, (held, key) => {
    const here = slot(work, choice, key);
    return isShown(here, value, held) ? show(work, here.nodes, held, choice.inDoubt) : undefined;
  });
}

/** Builds the response to a POST. It shows a key only if its own schema names it, or if Get would show it. */
export function showCreated(work: Work, nodes: readonly Node[], inGet: readonly Node[], value: Json): Json | undefined {
  if (!isContainer(value) || !hasShape(nodes, value)) return show(work, nodes, value, false);
  const choice = forStored(work, nodes, value);
  const ofGet = forStored(work, hasShape(inGet, value) ? inGet : [], value);
  return mapMembers(value, (held, key) => {
    const here = slot(work, choice, key);
    const inner = readableNodes(slot(work, ofGet, key));
    const isNamed = Array.isArray(value) || choice.some((each) => each.members.has(String(key)));
    const isInGet = inner.length > 0 && hasShape(inner, held);
    return isShown(here, value, held) && (isNamed || isInGet) ? showCreated(work, here.nodes, inner, held) : undefined;
  });
}

/** A value of the wrong shape is not shown. An object where a list is declared could hold the secrets of an item. */
export function hasShape(nodes: readonly Node[], value: Json): boolean {
  if (value === null) return true;
  if (isContainer(value)) return nodes.every((node) => node.types.includes(typeOf(value)));
  return nodes.every((node) => node.types.some((type) => type === "string" || type === "number" || type === "boolean"));
}

/** The alternatives by which a value is shown. */
export function choose(work: Work, nodes: readonly Node[], value: Container, outerInDoubt: boolean): Choice {
  const choice = forStored(work, nodes, value);
  return outerInDoubt && nodes.length > 1 ? choice.doubted() : choice;
}

export function readableNodes(slot: Slot): readonly Node[] {
  return slot.allows.get ? slot.nodes : [];
}

function isShown(slot: Slot, container: Container, held: Json): boolean {
  return slot.allows.get && (Array.isArray(container) || !slot.lacks(held));
}
