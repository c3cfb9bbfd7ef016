import {
  at,
  deepCopy,
  equal,
  has,
  isContainer,
  isObject,
  type Json,
  type JsonObject,
  put,
  sets,
} from "../json/json.js";
import { carry } from "../model/carry.js";
import type { Choice } from "../model/choice.js";
import type { Alternative } from "../model/model.js";
import { type Slot, slot, slotIn } from "../model/slot.js";
import { Explainer } from "../schema/explainer.js";
import { Place } from "../schema/place.js";
import { IS_NOT_ALLOWED } from "../schema/words.js";
import { apply } from "./apply.js";
import { effective, move } from "./move.js";
import type { Request } from "./request.js";
import { accepts } from "./sent.js";
import { canStay, isUnion, report, type Target } from "./target.js";

/** Writes one object of a request over the stored one, as a merge patch or as a complete value. */
export class ObjectWriter {
  private readonly target: Target;
  private readonly request: Request;
  private readonly old: Choice;
  private readonly offered: Choice;
  private readonly next: Choice;
  private readonly switches: boolean;
  /** Whether it switches for sure, and so drops members of the old alternative. */
  private readonly drops: boolean;
  private readonly stored: JsonObject;
  private readonly result: JsonObject;

  constructor(
    target: Target,
    private readonly sent: JsonObject,
  ) {
    const { old, offered, next } = move(target, sent);
    this.request = target.request;
    this.old = old;
    this.offered = offered;
    this.next = next;
    this.switches = old.switchesTo(next);
    this.target = this.switches ? afterSwitch(target, old, offered) : target;
    this.drops = this.switches && this.target.certain;
    this.stored = isObject(target.stored) ? target.stored : {};
    this.result = this.drops ? carry(this.request, this.stored, old, next) : { ...this.stored };
  }

  write(): JsonObject {
    const { target, request, sent, result } = this;
    const keys = Object.keys(sent);
    const storedKeys = Object.keys(result);
    request.budget.scan(2 * (keys.length + storedKeys.length));
    if (!target.merges) {
      for (const key of storedKeys) if (!has(sent, key) && this.isRemoved(key)) delete result[key];
    }
    for (const key of keys) {
      if (!this.writeMember(key, sent[key] as Json) && this.isLost(key)) {
        report(target, [key], "belongs to another alternative than the one that this object fits");
      }
    }
    if (!target.merges || this.old.size === 0 || this.switches) this.fillIn();
    if (this.drops && target.merges && keys.length > 0) this.checkNothingIsLeft();
    if (request.method !== "post" && !target.trial && isUnion(target)) this.checkFit();
    return result;
  }

  /** Says whether the result is as the request asks. */
  private writeMember(key: string, value: Json): boolean {
    const { target, result } = this;
    const here = this.slot(key);
    const clears = target.merges && value === null;
    if (!this.mayWrite(here, key)) {
      // A patch can also clear a member of the alternative that it leaves.
      if (clears && (this.switches || !here.listed) && this.mayWrite(this.slotBefore(key), key)) delete result[key];
      return clears && !sets(result, key);
    }
    if (clears) {
      this.setDefault(key, here.members.find((each) => each.whenCleared !== undefined)?.whenCleared);
    } else if (isContainer(value) && has(result, key)) {
      put(result, key, apply(this.memberTarget(key, here, at(this.stored, key)), value));
    } else {
      this.set(key, isContainer(value) ? apply(this.memberTarget(key, here, undefined), value) : value);
    }
    return true;
  }

  private mayWrite(slot: Slot, key: string): boolean {
    return slot.allows[this.request.method] && !(slot.setOnce && sets(this.result, key));
  }

  private memberTarget(key: string, here: Slot, stored: Json | undefined): Target {
    const { target } = this;
    return {
      ...target,
      parent: target,
      key,
      stored,
      was: this.slotBefore(key).nodes,
      now: here.nodes,
      shown: target.shown && here.allows.get,
      keepsSecrets: target.keepsSecrets && (here.allows.get || !target.shown),
    };
  }

  /** Whether a complete value that leaves a stored member out removes it. */
  private isRemoved(key: string): boolean {
    const { target, request, old, switches } = this;
    const { method } = request;
    const here = this.slot(key);
    const before = this.slotBefore(key);
    if (target.keepsSecrets && here.secret && (before.secret || !switches)) return false;
    if (here.setOnce || (target.trial && here.lacks(this.stored[key]))) return false;
    if (this.drops) return here.allows[method] || (before.listed && before.mutable);
    if (old.size !== 1 && before.listed && !before.allows[method]) return false;
    if (here.allows[method] || here.listed) return here.allows[method];
    const other = switches ? before : slot(request, old.and(this.offered), key);
    return other.listed && other.allows[method] && !(old.size !== 1 && old.some((each) => each.incomplete));
  }

  /** Whether the client may have meant an alternative in which a member that was not written would have been. */
  private isLost(key: string): boolean {
    const { target, request, sent, switches } = this;
    const { method } = request;
    if (!target.asked && this.isOfOld(key)) return true;
    if (this.offered === this.next && this.next.size === 1) return false;

    const here = this.slot(key);
    const couldWrite = (alternative: Alternative) => {
      const { listed, allows } = slotIn(request, alternative, key);
      return listed && allows[method];
    };
    if (here.setOnce || !(method === "post" ? this.next : this.offered).some(couldWrite)) return false;

    // The answer must not depend on a value that the client cannot read.
    const mayCompare = (target.trial || (target.shown && this.slotBefore(key).allows.get)) && !switches;
    const isSentBack = mayCompare && equal(at(this.stored, key), sent[key], request.budget);
    const isReadOnly =
      here.listed &&
      !here.members.some((each) => each.allow.includes(method)) &&
      this.next.some((each) => accepts(request, each, sent));
    return !isSentBack && !isReadOnly;
  }

  /** Whether a request sets a member that belongs to the stored object's node, and not to the new alternative. */
  private isOfOld(key: string): boolean {
    const { target, request } = this;
    const { listed, allows } = this.slot(key);
    const wasWritable = this.switches && this.slotBefore(key).allows[request.method] && !allows[request.method];
    const clears = target.merges && this.sent[key] === null;
    return (!listed || wasWritable) && !clears && target.was.some((node) => slot(request, node.objects, key).listed);
  }

  private fillIn(): void {
    for (const [key, value] of this.next.list[0]?.whenOmitted ?? []) {
      const here = this.slot(key);
      const isMissing = here.lacks(at(this.result, key)) && !(this.target.trial && here.lacks(at(this.stored, key)));
      const isAgreed = () => this.next.every((each) => equal(each.whenOmitted.get(key), value));
      if (here.allows[this.request.method] && isMissing && isAgreed()) this.setDefault(key, value);
    }
  }

  /** A patch that switches has to clear the members that the new alternative cannot have. */
  private checkNothingIsLeft(): void {
    for (const key of Object.keys(this.result)) {
      if (this.result[key] === null || has(this.sent, key)) continue;
      const here = this.slot(key);
      const before = this.slotBefore(key);
      if (before.listed && before.mutable && !here.mutable && (here.listed || this.next.every((each) => each.closed))) {
        report(this.target, [key], IS_NOT_ALLOWED);
      }
    }
  }

  /** A tag can put an object in one alternative, although its schema accepted it only for another. */
  private checkFit(): void {
    const { request, old, next } = this;
    if (!next.some((each) => this.fitsRequest(each))) {
      report(this.target, [], "does not fit the alternative that its discriminator selects");
    }
    const stays = old.size > 0 && !this.switches;
    const [alternative] = next.list;
    if (alternative && next.size === 1 && (!stays || old.size === 1)) {
      request.decided.set(this.result, alternative);
      if (stays) request.decided.set(this.stored, alternative);
    }
  }

  private fitsRequest(alternative: Alternative): boolean {
    const { target, request, sent } = this;
    if (accepts(request, alternative, sent)) return true;
    const part = effective(target, sent, alternative, this.offered);
    const schema = alternative.schemas[request.method];
    if (!target.merges || !schema) return accepts(request, alternative, part);
    return new Explainer(request.validator).mistakes(schema, part, new Place()).every(({ sort }) => sort === "missing");
  }

  /** Copies the value, so that no result shares it with the contract. */
  private setDefault(key: string, value: Json | undefined): void {
    this.set(key, value === undefined ? value : deepCopy(value));
  }

  /** Sets a member that has nothing of the stored one. */
  private set(key: string, value: Json | undefined): void {
    const { origins } = this.request;
    const stored = at(this.stored, key);
    if (isContainer(value) && isContainer(stored)) origins.noteNew(value);
    if (value === stored && !this.target.trial) origins.noteWritten(this.result, key);
    put(this.result, key, value);
  }

  private slot(key: string): Slot {
    return slot(this.request, this.next, key);
  }

  private slotBefore(key: string): Slot {
    return slot(this.request, this.old, key);
  }
}

function afterSwitch(target: Target, old: Choice, offered: Choice): Target {
  const isCertain = !canStay(target) || (old.size === 1 && !target.now.some((node) => node.overlaps));
  return { ...target, certain: target.certain && isCertain, asked: target.asked && old.switchesTo(offered) };
}
