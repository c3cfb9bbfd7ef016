/** Finds stored values that a response did not show before a request, and would show after it. */
import { at, type Container, isContainer, type Json, type Key } from "../json/json.js";
import { areSameNodes, type Choice } from "../model/choice.js";
import type { Node } from "../model/model.js";
import { slot } from "../model/slot.js";
import { choose, hasShape, readableNodes } from "../response.js";
import type { Mistake } from "../schema/place.js";
import type { Request } from "./request.js";

const WORDS = "was not shown before this request, so the request must set it or clear it";

/** A value as a response sees it. It has no nodes if it is not readable. */
interface View {
  readonly value: Json;
  readonly nodes: readonly Node[];
  readonly inDoubt: boolean;
}

export function findRevealed(request: Request, node: Node, stored: Json, result: Json): Mistake[] {
  const mistakes: Mistake[] = [];
  const path: Key[] = [];

  function compareMembers(old: View, now: View): void {
    const [before, after] = [old.value, now.value];
    if (!isContainer(before) || !isContainer(after)) return;
    const oldChoice = choose(request, isShown(old) ? old.nodes : [], before, old.inDoubt);
    const newChoice = choose(request, now.nodes, after, now.inDoubt);
    request.origins.forEachPair(after, before, (key, storedKey) => {
      const oldMember = viewOfMember(request, before, oldChoice, storedKey);
      const newMember = viewOfMember(request, after, newChoice, key);
      if (!mayReveal(oldMember, newMember)) return;
      path.push(key);
      if (newMember.value !== oldMember.value || isShown(oldMember)) {
        compareMembers(oldMember, newMember);
      } else if (newMember.value !== null && !request.origins.wasWritten(after, key)) {
        request.budget.spend(20 + path.length);
        mistakes.push(path.reduce((place, each) => place.at(each), request.root).mistake("wrong", WORDS));
      }
      path.pop();
    });
  }

  const old = { value: stored, nodes: [node], inDoubt: false };
  const now = { ...old, value: result };
  if (mayReveal(old, now)) compareMembers(old, now);
  return mistakes;
}

function viewOfMember(request: Request, container: Container, choice: Choice, key: Key): View {
  const nodes = readableNodes(slot(request, choice, key));
  return { value: at(container, key) as Json, nodes, inDoubt: choice.inDoubt };
}

/** False if the new value is not shown, or is sure to be shown by the same rules as the old one. */
function mayReveal(old: View, now: View): boolean {
  if (!areSameNodes(old.nodes, now.nodes)) return isShown(now);
  const isUniform = now.nodes.length === 1 && now.nodes.every((node) => node.isUniform);
  return !isUniform && (now.value !== old.value || now.inDoubt !== old.inDoubt) && isShown(now);
}

function isShown({ nodes, value }: View): boolean {
  return nodes.length > 0 && hasShape(nodes, value);
}
