import type { Json, Key } from "../json/json.js";
import type { Node } from "../model/model.js";
import type { Mistake, Place } from "../schema/place.js";
import type { Request } from "./request.js";

/** A place that a request writes to. */
export interface Target {
  readonly request: Request;
  readonly parent: Target | undefined;
  readonly key: Key;
  /** The value that is there now. */
  readonly stored: Json | undefined;
  /** The nodes of the stored value. */
  readonly was: readonly Node[];
  /** The nodes of the sent value. */
  readonly now: readonly Node[];
  /** Whether a sent object is a merge patch, and not a complete value. */
  readonly merges: boolean;
  /** Whether a response can show it. */
  readonly shown: boolean;
  /** Whether it is in an item that continues a stored one. */
  readonly keepsSecrets: boolean;
  /** Whether each switch of an object around it is a switch for sure. */
  readonly certain: boolean;
  /** Whether a tag asked for each of those switches. */
  readonly asked: boolean;
  /** Whether it is in an array that is only tried out. */
  readonly trial: boolean;
  /** Where its mistakes go. A trial has a list of its own. */
  readonly mistakes: Mistake[];
}

export function rootTarget(request: Request, node: Node, stored: Json | undefined): Target {
  const nodes = [node];
  return {
    request,
    parent: undefined,
    key: "",
    stored,
    was: nodes,
    now: nodes,
    merges: request.method === "patch",
    shown: true,
    keepsSecrets: false,
    certain: true,
    asked: true,
    trial: false,
    mistakes: [],
  };
}

export function canStay({ was, now }: Target): boolean {
  return was.some((node) => now.includes(node));
}

export function isUnion({ now }: Target): boolean {
  return now.some((node) => node.objects.size > 1);
}

/** Reports a mistake at a target, or at a place under it. */
export function report(target: Target, path: readonly Key[], words: string): void {
  const place = path.reduce((outer, key) => outer.at(key), placeOf(target));
  target.request.budget.spend(20);
  target.mistakes.push(place.mistake("wrong", words));
}

function placeOf({ request, parent, key }: Target): Place {
  request.budget.spend(1);
  return parent ? placeOf(parent).at(key) : request.root;
}
