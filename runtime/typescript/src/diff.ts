/** Makes the smallest patch that turns a response into its edited copy. */
import { keysOfBoth, same } from "./changes.js";
import {
  at,
  has,
  isContainer,
  isObject,
  type Json,
  type JsonObject,
  type Key,
  mapMembers,
  put,
  sets,
  sizeOf,
} from "./json/json.js";
import { carry } from "./model/carry.js";
import { Choice } from "./model/choice.js";
import type { Node } from "./model/model.js";
import { slot } from "./model/slot.js";
import { forStored } from "./model/stored.js";
import { byTags } from "./model/tags.js";
import type { Work } from "./model/work.js";

/** The value at one place, before or after the edit, with its nodes. */
interface Side<Value = Json | undefined> {
  readonly nodes: readonly Node[];
  readonly value: Value;
}

export function diff(work: Work, node: Node, before: Json, after: Json): Json | undefined {
  return change(work, { nodes: [node], value: before }, { nodes: [node], value: after }, true);
}

/** What to send for one place. It is absent if nothing has changed, unless something is `needed`. */
function change(work: Work, before: Side, { nodes, value }: Side, needed: boolean): Json | undefined {
  if (isObject(value) && byTags(work, nodes, value).size > 0) {
    return changeObject(work, before, { nodes, value }, needed || !isObject(before.value));
  }
  const cleared: Key[] = [];
  const sent = complete(work, nodes, value ?? null, false, true, cleared);
  const isSame = cleared.length === 0 && same(complete(work, nodes, before.value ?? null, false, true, []), sent);
  return needed || !isSame ? sent : undefined;
}

function changeObject(work: Work, from: Side, to: Side<JsonObject>, needed: boolean): JsonObject | undefined {
  const before = isObject(from.value) ? from.value : undefined;
  const after = to.value;
  const old = before ? forStored(work, from.nodes, before) : Choice.NONE;
  const found = forStored(work, to.nodes, after);
  const switches = old.switchesTo(found);
  const next = old.size === 0 || switches ? found : found.and(old);
  // A member that the server drops in a switch has to be sent again.
  const kept = before && switches ? carry(work, before, old, next) : (before ?? {});

  const patch: JsonObject = {};
  for (const key of keysOfBoth(after, kept)) {
    const here = slot(work, next, key);
    const left = slot(work, old, key);
    const value = at(after, key);
    if (here.allows.patch && (value !== undefined || !here.secret)) {
      // A response cannot show whether there is a secret to clear.
      const clearsSecret = here.secret && value === null && before !== undefined;
      const was = { nodes: left.nodes, value: has(kept, key) ? at(before, key) : undefined };
      put(patch, key, change(work, was, { nodes: here.nodes, value }, clearsSecret));
    } else if (sets(kept, key) && left.allows.patch && left.allows.get && (switches || !sets(after, key))) {
      put(patch, key, null);
    }
  }
  if (sizeOf(patch) === 0 && !needed) return undefined;

  for (const key of next.list.flatMap((each) => each.alwaysSent)) {
    if (has(patch, key)) continue;
    const { allows, nodes } = slot(work, next, key);
    const value = at(allows.patch || switches || at(before, key) === undefined ? after : before, key) ?? null;
    if (value !== null) put(patch, key, change(work, { nodes, value }, { nodes, value }, true));
  }
  return patch;
}

/** What a patch can send of an array, and of all that is in it. The secrets that it clears go into `cleared`. */
function complete(
  work: Work,
  nodes: readonly Node[],
  value: Json,
  isItem: boolean,
  isStored: boolean,
  cleared: Key[],
): Json {
  const choice = forStored(work, nodes, value);
  if (!isContainer(value) || choice.size === 0) return value;
  const isArray = Array.isArray(value);
  // An item without a key is new to the server, so a key inside it would name nothing.
  const hasKey =
    isItem && isStored && !isArray && Object.keys(value).some((key) => sets(value, key) && slot(work, choice, key).key);
  const continues = isItem ? hasKey : isStored;
  return mapMembers(value, (held, key) => {
    const here = slot(work, choice, key);
    const isSent =
      here.allows.patch || (hasKey && here.key) || choice.some((each) => each.alwaysSent.includes(String(key)));
    // Left out, the secret would stay. So its null is sent, and the server says if it cannot be cleared.
    if (isSent && continues && here.secret && held === null) cleared.push(key);
    else if (!isArray && (!isSent || here.lacks(held))) return undefined;
    return complete(work, here.nodes, held, isArray, continues, cleared);
  });
}
