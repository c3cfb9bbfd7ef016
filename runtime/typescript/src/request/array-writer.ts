import { at, equal, everyMember, fingerprint, isContainer, isObject, type Json, type Scalar } from "../json/json.js";
import { carryNodes } from "../model/carry.js";
import { Choice } from "../model/choice.js";
import type { Alternative } from "../model/model.js";
import { slot } from "../model/slot.js";
import { forStored } from "../model/stored.js";
import type { Mistake } from "../schema/place.js";
import { apply } from "./apply.js";
import type { Request } from "./request.js";
import { forSent } from "./sent.js";
import { fixedAlternativeOfItems, isSentBack } from "./sent-back.js";
import { report, type Target } from "./target.js";

/**
 * Writes one array of a request. An array that is sent back unchanged stays as it is. In any other, an item is new
 * unless its key names a stored one.
 */
export class ArrayWriter {
  private readonly request: Request;
  private readonly stored: Json[] | undefined;
  private readonly old: Choice;
  private readonly next: Choice;
  /** The alternative of every item, if there is nothing to choose. */
  private readonly fixed: Alternative | undefined;
  /** For each sent item, the name of the key that it sets. */
  private readonly keys: readonly (string | undefined)[];
  /** For the name of a key, the first stored position of each of its values. */
  private readonly indexes = new Map<string, Map<Scalar, number>>();

  constructor(
    private readonly target: Target,
    private readonly sent: Json[],
  ) {
    this.request = target.request;
    this.stored = Array.isArray(target.stored) ? target.stored : undefined;
    this.old = this.stored ? forStored(this.request, target.was, this.stored) : Choice.NONE;
    this.next = forSent(this.request, target.now, sent);
    this.fixed = this.stored && fixedAlternativeOfItems(target);
    this.keys = sent.map((item, position) => this.keyOf(item, position));
    this.request.budget.spend(sent.length);
  }

  write(): Json {
    const { trial } = this.target;
    // To try an array and then to write it, at each level, would take exponential time.
    if (trial && this.keys.some((key) => key !== undefined)) return this.writeItems();
    return this.keptIfUnchanged() ?? (trial ? this.sent : this.writeItems());
  }

  private keyOf(item: Json, position: number): string | undefined {
    const { request } = this;
    if (request.method === "post" || !isObject(item)) return undefined;
    const choice = forSent(request, slot(request, this.next, position).nodes, item);
    const keys = Object.keys(item);
    request.budget.scan(keys.length);
    return keys.find((key) => item[key] !== null && slot(request, choice, key).key);
  }

  /** The stored array, if a trial that writes each item over the stored one changes nothing. */
  private keptIfUnchanged(): Json | undefined {
    const { target, request, stored, sent } = this;
    if (stored?.length !== sent.length) return undefined;
    const kept = target.certain ? carryNodes(request, stored, target.was, target.now) : stored;
    const mistakes: Mistake[] = [];
    const trial = { ...target, trial: true, mistakes };
    const isUnchanged = (position: number) => {
      const key = this.keys[position];
      const keptItem = at(kept, position);
      if (key !== undefined && !equal(at(sent[position], key), at(keptItem, key), request.budget)) return false;
      return equal(this.writeItem(trial, position, position, false), keptItem, request.budget) && mistakes.length === 0;
    };
    // One changed item settles it, so one that looks changed is tried first.
    const suspect = sent.findIndex((item, position) => hasOtherScalar(item, stored[position]));
    if (suspect >= 0 && !isUnchanged(suspect)) return undefined;
    return sent.every((_, position) => position === suspect || isUnchanged(position)) ? kept : undefined;
  }

  private writeItems(): Json[] {
    const taken = new Set<number>();
    const positions = this.keys.map((key, position) => (key === undefined ? key : this.take(position, key, taken)));
    const result = positions.map((from, position) => this.writeItem(this.target, position, from, from !== undefined));
    this.request.origins.notePositions(result, positions);
    return result;
  }

  /** Finds the stored position that the key of a sent item names, and reports it if there is none left. */
  private take(position: number, key: string, taken: Set<number>): number | undefined {
    const from = this.indexOf(key).get(fingerprint(at(this.sent[position], key) ?? null, this.request.budget));
    if (from === undefined) {
      report(this.target, [position, key], "is not the key of a stored item; leave it out for a new item");
    } else if (taken.has(from)) {
      report(this.target, [position, key], "is also the key of an earlier item");
    } else {
      taken.add(from);
      return from;
    }
    return undefined;
  }

  private indexOf(key: string): ReadonlyMap<Scalar, number> {
    const known = this.indexes.get(key);
    if (known) return known;
    const index = new Map<Scalar, number>();
    this.stored?.forEach((item, position) => {
      const value = fingerprint(at(item, key) ?? null, this.request.budget);
      if (!index.has(value)) index.set(value, position);
    });
    this.indexes.set(key, index);
    return index;
  }

  /** Writes the sent item at a position, which continues the stored one at `from`, or is new. */
  private writeItem(parent: Target, position: number, from: number | undefined, byKey: boolean): Json {
    const { request } = this;
    const item = this.sent[position] as Json;
    if (!isContainer(item)) return item;
    const stored = from === undefined ? undefined : this.stored?.[from];
    if (stored && this.fixed && isSentBack(request, this.fixed, item, stored)) return stored;
    // It is spelt out because a spread is slow, and this runs for every item.
    const target: Target = {
      request,
      parent,
      key: position,
      stored,
      was: slot(request, this.old, from ?? position).nodes,
      now: slot(request, this.next, position).nodes,
      merges: false,
      shown: parent.shown,
      keepsSecrets: parent.keepsSecrets || byKey,
      certain: parent.certain,
      asked: parent.asked,
      trial: parent.trial,
      mistakes: parent.mistakes,
    };
    return apply(target, item);
  }
}

function hasOtherScalar(sent: Json, stored: Json | undefined): boolean {
  return isObject(sent) && !everyMember(sent, (held, key) => isContainer(held) || held === at(stored, key));
}
