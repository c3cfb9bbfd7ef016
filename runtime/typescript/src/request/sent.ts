/** Finds the alternatives of a value in a request. */
import { type Container, everyMember, isContainer, isObject, type Json, sizeOf } from "../json/json.js";
import { alternativesOf, Choice } from "../model/choice.js";
import type { Alternative, Node } from "../model/model.js";
import { type Slot, slotIn } from "../model/slot.js";
import { byTagsIn } from "../model/tags.js";
import type { Request } from "./request.js";

/** Whether a method's schema for an alternative accepts a value. */
export function accepts(request: Request, alternative: Alternative, sent: Container, method = request.method): boolean {
  const schema = alternative.schemas[method];
  return schema ? request.validator.accepts(schema, sent) : alternative.list.length === 1 || sizeOf(sent) === 0;
}

/** An open branch accepts the members of any other, so those that list the members come first. */
export function forSent(
  request: Request,
  nodes: readonly Node[],
  sent: Container,
  tags = sent,
  test = (alternative: Alternative) => accepts(request, alternative, sent),
): Choice {
  return Choice.join(nodes, (node) => prefer(request, byTagsIn(request, node, tags).narrow(test), sent, isListed));
}

/** The alternatives whose slots pass a test for the keys that an object sets. */
export function prefer(request: Request, choice: Choice, sent: Container, test: (slot: Slot) => boolean): Choice {
  if (choice.size < 2 || !isObject(sent)) return choice;
  const passes = (alternative: Alternative, key: string) => test(slotIn(request, alternative, key));
  const all = Object.keys(sent);
  request.budget.scan(all.length);
  const keys = all.filter((key) => sent[key] !== null && choice.some((each) => passes(each, key)));
  const forAll = choice.filter((each) => keys.every((key) => passes(each, key)));
  // Otherwise the value is of several alternatives at once, as an anyOf allows.
  return forAll.size > 0 ? forAll : choice.filter((each) => keys.some((key) => passes(each, key)));
}

/** Whether an alternative lets the request write all that it sets, at any depth. */
export function writesAll(request: Request, alternative: Alternative, sent: Container): boolean {
  return everyMember(sent, (held, key) => {
    if (held === null) return true;
    const { allows, nodes } = slotIn(request, alternative, key);
    return allows[request.method] && nodes.every((node) => writesAllIn(request, node, held));
  });
}

function writesAllIn(request: Request, node: Node, sent: Json): boolean {
  const all = alternativesOf(node, sent);
  if (!isContainer(sent) || all.size === 0) return true;
  const known = request.writesAll.get(node, sent);
  if (known !== undefined) return known;
  const writes = all.some((each) => writesAll(request, each, sent));
  return request.writesAll.set(node, sent, writes);
}

function isListed(slot: Slot): boolean {
  return slot.listed;
}
