/**
 * Recognises the items that a client sends back just as they are stored. A request that changes one item has to send
 * all the others, and writing those would be most of its work. This is only a shortcut, and changes no result.
 */
import { at, everyMember, has, isObject, type Json, sets } from "../json/json.js";
import { areSameNodes } from "../model/choice.js";
import type { Alternative, Node } from "../model/model.js";
import { slotIn } from "../model/slot.js";
import { varies } from "../model/uniform.js";
import type { Request } from "./request.js";
import type { Target } from "./target.js";

/** The one alternative of all the items of an array, unless there is a union or a tuple on the way to them. */
export function fixedAlternativeOfItems(array: Target): Alternative | undefined {
  for (let target: Target | undefined = array; target; target = target.parent) {
    array.request.budget.spend(2);
    if (!areSameNodes(target.was, target.now) || !fixedNode(target.now)) return undefined;
  }
  const nodes = array.now[0]?.arrays.list[0]?.otherSlot?.nodes;
  return nodes && fixedNode(nodes)?.objects.list[0];
}

/** Whether writing an item over the stored one would set, remove and fill in nothing. */
export function isSentBack(request: Request, alternative: Alternative, sent: Json, stored: Json | undefined): boolean {
  if (!isObject(sent) || !isObject(stored)) return false;
  for (const key of alternative.whenOmitted.keys()) if (!sets(stored, key)) return false;
  if (!everyMember(sent, (held, key) => held === at(stored, key))) return false;
  const keys = Object.keys(stored);
  request.budget.scan(2 * keys.length);
  return keys.every((key) => has(sent, key) || !slotIn(request, alternative, key).allows[request.method]);
}

function fixedNode(nodes: readonly Node[]): Node | undefined {
  const [node] = nodes;
  return node && nodes.length === 1 && !varies(node) ? node : undefined;
}
