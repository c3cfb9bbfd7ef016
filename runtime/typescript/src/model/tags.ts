/** Finds the alternatives of a value by its tags. A tag rules an alternative out only if its value selects another. */
import { plainText } from "../json/decimal.js";
import { at, isContainer, isNumber, type Json, sets } from "../json/json.js";
import { alternativesOf, Choice } from "./choice.js";
import type { Alternative, Node } from "./model.js";
import type { Work } from "./work.js";

export function byTags(work: Work, nodes: readonly Node[], value: Json | undefined): Choice {
  return Choice.join(nodes, (node) => byTagsIn(work, node, value));
}

export function byTagsIn(work: Work, node: Node, value: Json | undefined): Choice {
  const all = alternativesOf(node, value);
  if (all.size < 2) return all;
  work.budget.spend(4 * all.size);
  const selecting = new Set<string>();
  for (const alternative of all.list) {
    for (const key of alternative.tags.keys()) {
      if (sets(value, key) && allowsTag(alternative, key, value)) selecting.add(key);
    }
  }
  const keys = [...selecting];
  return all.narrow((alternative) => keys.every((key) => allowsTag(alternative, key, value)));
}

/** Whether a stored value has the tags that an alternative requires, and no tag that it rules out. */
export function hasTags(alternative: Alternative, value: Json): boolean {
  return [...alternative.tags.keys()].every((key) =>
    sets(value, key) ? allowsTag(alternative, key, value) : !alternative.required.includes(key),
  );
}

function allowsTag(alternative: Alternative, key: string, value: Json | undefined): boolean {
  const texts = alternative.tags.get(key);
  const held = at(value, key) ?? null;
  return !texts || held === null || texts.includes(textOf(held));
}

function textOf(tag: Json): string {
  return isContainer(tag) ? "" : isNumber(tag) ? plainText(tag) : String(tag);
}
