/** Finds stored values that a response did not show before a request, and would show after it. */
import { at, isContainer, type Json, type Key } from "../json/json.js";
import { areSameNodes } from "../model/choice.js";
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

  function compare(old: View, now: View): void {
    const untouched = now.value === old.value && now.value !== null;
    if (untouched && areSameNodes(old.nodes, now.nodes) && old.inDoubt === now.inDoubt) return;
    if (!isShown(now)) return;
    if (untouched && !isShown(old)) {
      request.budget.spend(20 + path.length);
      mistakes.push(path.reduce((place, key) => place.at(key), request.root).mistake("wrong", WORDS));
    } else {
      compareMembers(old, now);
    }
  }

  function compareMembers(old: View, now: View): void {
    const [before, after] = [old.value, now.value];
    if (!isContainer(before) || !isContainer(after) || Array.isArray(before) !== Array.isArray(after)) return;
    const was = choose(request, isShown(old) ? old.nodes : [], before, old.inDoubt);
    const is = choose(request, now.nodes, after, now.inDoubt);
    request.origins.forEachPair(after, before, (key, storedKey) => {
      if (request.origins.wasWritten(after, key)) return;
      path.push(key);
      compare(
        {
          value: at(before, storedKey) as Json,
          nodes: readableNodes(slot(request, was, storedKey)),
          inDoubt: was.inDoubt,
        },
        { value: at(after, key) as Json, nodes: readableNodes(slot(request, is, key)), inDoubt: is.inDoubt },
      );
      path.pop();
    });
  }

  compare({ value: stored, nodes: [node], inDoubt: false }, { value: result, nodes: [node], inDoubt: false });
  return mistakes;
}

function isShown({ nodes, value }: View): boolean {
  return nodes.length > 0 && hasShape(nodes, value);
}
