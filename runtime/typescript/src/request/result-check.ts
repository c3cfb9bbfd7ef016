import {
  at,
  type Container,
  isContainer,
  isObject,
  type Json,
  type Key,
  keysOf,
  mapMembers,
  sets,
  sizeOf,
  typeOf,
} from "../json/json.js";
import { Choice } from "../model/choice.js";
import type { Member, Node, ResourceModel } from "../model/model.js";
import { type Slot, slot } from "../model/slot.js";
import { forStored } from "../model/stored.js";
import { Explainer } from "../schema/explainer.js";
import type { Mistake } from "../schema/place.js";
import type { Schema } from "../schema/schema.js";
import type { Request } from "./request.js";

type IsChecked = (slot: Slot) => boolean;

/**
 * Validates the result of a patch against the schema of PUT, or else of GET. It reports only what this patch is to
 * blame for, so that an old value which breaks a newer rule can still be patched.
 */
export class ResultCheck {
  private readonly method: "put" | "get";

  constructor(
    private readonly request: Request,
    private readonly resource: ResourceModel,
    private readonly stored: Json,
    private readonly patch: Json,
    private readonly result: Json,
  ) {
    this.method = resource.endpoints.put ? "put" : "get";
  }

  mistakes(): readonly Mistake[] {
    const { method } = this;
    const schema = this.resource.endpoints[method]?.schema;
    if (!schema) return [];
    // It is not always clear whether the schema is about a member, so the result may be valid with it or without it.
    const mayCount = ({ undeclared, key, allow }: Member) =>
      !undeclared && (key || allow.includes(method === "get" ? "patch" : method));
    const strict = () => this.newMistakes(schema, (slot) => slot.allows[method]);
    const isValidWithMore = () =>
      this.newMistakes(schema, (slot) => slot.allows[method] || slot.members.some(mayCount)).length === 0;
    // Either order gives the same answer. Put usually has the keys of items, and Get usually has no secrets.
    if (method === "put") return isValidWithMore() ? [] : strict();
    const mistakes = strict();
    return mistakes.length > 0 && isValidWithMore() ? [] : mistakes;
  }

  private newMistakes(schema: Schema, isChecked: IsChecked): readonly Mistake[] {
    const now = this.validate(schema, this.result, isChecked, false);
    if (now.length === 0) return now;
    const before = new Set(this.validate(schema, this.stored, isChecked, true));
    return now.filter((mistake) => {
      const path = mistake.place.path();
      this.request.budget.spend(4 * path.length);
      const isNew = !before.has(mistake) || (mistake.sort === "wrong" && this.isNamed(path));
      const isTheServers = this.method === "get" && mistake.sort === "missing" && !this.isUpToClient(path);
      return isNew && !this.isKeptInItem(path) && !isTheServers;
    });
  }

  private validate(schema: Schema, value: Json, isChecked: IsChecked, everyCandidate: boolean): readonly Mistake[] {
    const { validator, root } = this.request;
    const part = this.part(value, [this.resource.node], isChecked, this.patch);
    return new Explainer(validator, everyCandidate).mistakes(schema, part, root);
  }

  /** The part of a value that the schema is about. `sent` is what the patch has at the same place. */
  private part(value: Json, nodes: readonly Node[], isChecked: IsChecked, sent: Json | undefined): Json {
    if (!isContainer(value)) return value;
    const { request } = this;
    const decided = request.decided.get(value);
    const choice = decided ? new Choice([decided]) : forStored(request, nodes, value);
    if (choice.size === 0) return value;
    const keys = keysOf(value);
    const members = keys.map((key) => {
      const held = (value as Record<Key, Json>)[key] as Json;
      const here = slot(request, choice, key);
      const isAbsent = here.lacks(held) && !Array.isArray(value);
      if (isAbsent || !isChecked(here) || this.isSentType(here, held)) return undefined;
      return isContainer(held) ? this.part(held, here.nodes, isChecked, at(sent, key)) : held;
    });
    const branch = decided?.schemas[this.method];
    if (!branch) {
      // The validator remembers its verdicts on the patch, so an item that is stored as it was sent costs nothing more.
      if (isContainer(sent) && typeOf(sent) === typeOf(value) && hasOnly(sent, keys, members)) return sent;
      if (hasOnly(value, keys, members)) return value;
    }
    let position = 0;
    const copy = mapMembers(value, () => members[position++]);
    if (branch) request.validator.holdTo(copy, branch);
    return copy;
  }

  /** Whether a value has the type that a request sends, where Get has another. */
  private isSentType({ members }: Slot, value: Json): boolean {
    return (
      this.method === "get" && members.some((each) => each.changesType && !each.node.types.includes(typeOf(value)))
    );
  }

  /** Whether the patch sets the value at a place, or one around it. */
  private isNamed(path: readonly string[]): boolean {
    let sent: Json | undefined = this.patch;
    let depth = 0;
    for (const key of path) {
      if (!isObject(sent)) break;
      sent = at(sent, key);
      depth++;
    }
    if (!Array.isArray(sent)) return sent !== undefined && !isObject(sent);
    const pathOfArray = path.slice(0, depth);
    return follow(this.result, pathOfArray) !== follow(this.stored, pathOfArray);
  }

  /** Whether a place has a stored value that an item of the patch has kept. */
  private isKeptInItem(path: readonly string[]): boolean {
    let sent: Json | undefined = this.patch;
    let isInItem = false;
    for (const key of path) {
      isInItem ||= Array.isArray(sent);
      sent = at(sent, key);
    }
    return isInItem && sent === undefined && follow(this.result, path) !== undefined;
  }

  /** Whether a missing member is one that the client can read and write. */
  private isUpToClient(path: readonly string[]): boolean {
    const { request } = this;
    let value: Json | undefined = this.result;
    let here: Slot | undefined;
    let isSet = true;
    for (const key of path) {
      here = slot(request, forStored(request, here?.nodes ?? [this.resource.node], value), key);
      isSet = sets(value, key);
      value = at(value, key);
    }
    return !isSet && here !== undefined && here.allows.get && here.allows.patch;
  }
}

/** Whether a container has these very members under these keys, and nothing else. */
function hasOnly(container: Container, keys: readonly Key[], members: readonly (Json | undefined)[]): boolean {
  let size = 0;
  for (let position = 0; position < keys.length; position++) {
    if (members[position] === undefined) continue;
    // What an object inherits is never a member, so this needs no `at`.
    if ((container as Record<Key, Json>)[keys[position] as Key] !== members[position]) return false;
    size++;
  }
  return size === sizeOf(container);
}

function follow(value: Json, path: readonly string[]): Json | undefined {
  return path.reduce<Json | undefined>(at, value);
}
