/** Finds the alternatives of a stored value. An old value may fit none exactly. Then those that come closest apply. */
import { at, type Container, everyMember, isContainer, type Json, typeOf } from "../json/json.js";
import { alternativesOf, Choice } from "./choice.js";
import type { Alternative, Node } from "./model.js";
import { isForeign, type Slot, slotIn } from "./slot.js";
import { byTagsIn, hasTags } from "./tags.js";
import type { Work } from "./work.js";

export function forStored(work: Work, nodes: readonly Node[], value: Json | undefined): Choice {
  if (!isContainer(value)) return Choice.NONE;
  let choice = Choice.NONE;
  for (const node of nodes) choice = choice.or(closest(work, byTagsIn(work, node, value), value));
  return choice.size > 1 && !choice.every((each) => fitsAlternative(work, each, value)) ? choice.doubted() : choice;
}

/** Whether a value fits some node of a slot. */
export function takes(work: Work, slot: Slot, value: Json): boolean {
  return slot.nodes.some((node) => fits(work, node, value));
}

function closest(work: Work, candidates: Choice, value: Container): Choice {
  if (candidates.size < 2) return candidates;
  const fitting = candidates.filter((each) => fitsAlternative(work, each, value));
  if (fitting.size > 0) return fitting;
  const near = candidates
    .narrow((each) => hasRequired(work, each, value) && (each.incomplete || listsAll(work, each, value)))
    .narrow((each) => hasRequired(work, each, value) || listsAll(work, each, value))
    .narrow((each) => allMembers(work, each, value, hasType));
  return near.every((each) => hasTags(each, value)) ? near : candidates;
}

function fits(work: Work, node: Node, value: Json): boolean {
  if (value === null) return true;
  if (!node.types.includes(typeOf(value))) return false;
  if (!isContainer(value)) return !node.scalars || work.validator.accepts(node.scalars, value);
  const known = work.fits.get(node, value);
  if (known !== undefined) return known;
  const all = alternativesOf(node, value);
  const fitsOne = all.some((each) => fitsOwn(work, each, value) && (each.incomplete || listsAll(work, each, value)));
  return work.fits.set(node, value, all.size === 0 || fitsOne);
}

function fitsAlternative(work: Work, alternative: Alternative, value: Container): boolean {
  return listsAll(work, alternative, value) && fitsOwn(work, alternative, value);
}

function fitsOwn(work: Work, alternative: Alternative, value: Container): boolean {
  work.budget.spend(10);
  return (
    hasTags(alternative, value) && hasRequired(work, alternative, value) && allMembers(work, alternative, value, fits)
  );
}

function hasRequired(work: Work, alternative: Alternative, value: Container): boolean {
  return !alternative.required.some((key) => slotIn(work, alternative, key).lacks(at(value, key)));
}

/** Whether an alternative lists each key of an object that another alternative names. */
function listsAll(work: Work, alternative: Alternative, value: Container): boolean {
  if (Array.isArray(value) || alternative.list.length === 1) return true;
  const keys = Object.keys(value);
  work.budget.scan(keys.length);
  work.budget.spend(keys.length * alternative.list.length);
  return keys.every(
    (key) => value[key] === null || !isForeign(alternative, key) || slotIn(work, alternative, key).listed,
  );
}

function allMembers(work: Work, alternative: Alternative, value: Container, test: typeof fits): boolean {
  return everyMember(value, (held, key) =>
    slotIn(work, alternative, key).members.every((each) => each.undeclared || test(work, each.node, held)),
  );
}

function hasType(_work: Work, node: Node, value: Json): boolean {
  return value === null || node.types.includes(typeOf(value));
}
