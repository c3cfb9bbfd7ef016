/** Decides whether an object stays in the alternatives of the stored one, or switches to others. */
import { at, has, isObject, type JsonObject, type Key, mapMembers, only, put, sets } from "../json/json.js";
import { Choice } from "../model/choice.js";
import type { Alternative } from "../model/model.js";
import { slot, slotIn } from "../model/slot.js";
import { forStored, takes } from "../model/stored.js";
import { byTags } from "../model/tags.js";
import { accepts, forSent, prefer, writesAll } from "./sent.js";
import { canStay, isUnion, type Target } from "./target.js";

export interface Move {
  /** The alternatives of the stored object. */
  readonly old: Choice;
  /** Those that the request's tags leave. */
  readonly offered: Choice;
  /** Those by which the request is written. */
  readonly next: Choice;
}

export function move(target: Target, sent: JsonObject): Move {
  const old = isObject(target.stored) ? forStored(target.request, target.was, target.stored) : Choice.NONE;
  const every = Choice.join(target.now, (node) => node.objects);
  return isUnion(target) ? moveInUnion(target, sent, old, every) : { old, offered: every, next: every };
}

function moveInUnion(target: Target, sent: JsonObject, old: Choice, every: Choice): Move {
  const { request, stored } = target;
  const { method } = request;

  // What a request cannot write is ignored, so it must not select an alternative either.
  const isWritable = (alternative: Alternative, key: Key) => slotIn(request, alternative, key).allows[method];
  const isWritableTag = (key: Key) => every.some((each) => each.tags.has(String(key)) && isWritable(each, key));
  const tags = only(sent, isWritableTag);
  const offered = byTags(request, target.now, tags);
  for (const key of canStay(target) && old.size > 0 ? storedKeys(target) : []) {
    const isLeftAlone = target.merges && !has(sent, key) && isWritableTag(key);
    if (isLeftAlone || slot(request, old, key).setOnce) put(tags, key, at(stored, key));
  }
  const selecting = old.size > 0 ? only(sent, (key) => offered.some((each) => isWritable(each, key))) : sent;

  // A switch can drop members. So if no stored alternative accepts the request, each gets a second chance.
  const fitsOld = old.some((each) => accepts(request, each, sent));
  const mayBeMeant = (each: Alternative) =>
    accepts(request, each, sent) ||
    (!fitsOld && old.has(each) && accepts(request, each, effective(target, sent, each, offered)));
  const meant = forSent(request, target.now, selecting, tags, mayBeMeant);
  const preferred = prefer(request, meant, sent, (each) => each.allows[method]);
  let writing = preferred.narrow((each) => writesAll(request, each, sent));
  // The branches of a patch say little. But an object that it adds has to be complete, so those of Put can tell.
  if (method === "patch" && old.size === 0) {
    writing = writing.narrow((each) => writesAll(request, each, sent) && accepts(request, each, sent, "put"));
  }

  let staying = meant.and(old);
  if (staying.size === 0 && fitsOld && target.merges && leavesMembers(target, sent, old, writing)) {
    staying = old.and(offered);
  }
  const needsMore = staying.size === 0 || setsMemberOfOthers(target, sent, staying, writing);
  return { old, offered, next: needsMore ? staying.or(writing) : staying };
}

/** Whether a patch leaves stored members that its sender would have cleared if it meant to switch. */
function leavesMembers(target: Target, sent: JsonObject, old: Choice, writing: Choice): boolean {
  if (writing.some((each) => each.closed)) return false;
  return storedKeys(target).some((key) => {
    const { listed, allows } = slot(target.request, old, key);
    const couldBeCleared = listed && allows.get && allows.patch && !has(sent, key);
    return couldBeCleared && !slot(target.request, writing, key).listed;
  });
}

function setsMemberOfOthers({ request }: Target, sent: JsonObject, staying: Choice, writing: Choice): boolean {
  return Object.keys(sent).some((key) => {
    if (sent[key] === null || slot(request, staying, key).listed) return false;
    const { listed, allows } = slot(request, writing, key);
    return listed && allows[request.method];
  });
}

/** The request without what would have no effect on an alternative. */
export function effective(target: Target, sent: JsonObject, alternative: Alternative, offered: Choice): JsonObject {
  const { request } = target;
  return mapMembers(sent, (value, key) => {
    const here = slotIn(request, alternative, key);
    const stored = at(target.stored, key);
    if (here.setOnce && !here.lacks(stored)) return stored;
    if (target.merges && value === null) return here.allows[request.method] && stored !== undefined ? null : undefined;
    if (here.allows[request.method]) return value;
    if (here.listed && takes(request, here, value)) return undefined;
    const isForOther = offered.some((other) => {
      const there = slotIn(request, other, key);
      return there.allows[request.method] && (!here.listed || takes(request, there, value));
    });
    return isForOther ? value : undefined;
  }) as JsonObject;
}

/** The keys that the stored object sets. */
function storedKeys({ stored }: Target): string[] {
  return isObject(stored) ? Object.keys(stored).filter((key) => sets(stored, key)) : [];
}
