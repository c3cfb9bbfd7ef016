import { at, isContainer, isObject, type Json, mapMembers, sets, typeOf } from "../json/json.js";
import { Choice } from "../model/choice.js";
import type { Member, Node, ResourceModel } from "../model/model.js";
import { type Slot, slot } from "../model/slot.js";
import { forStored } from "../model/stored.js";
import { Explainer } from "../schema/explainer.js";
import type { Mistake } from "../schema/place.js";
import type { Schema } from "../schema/schema.js";
import { Validator } from "../schema/validator.js";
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
    const strict = this.newMistakes(schema, (slot) => slot.allows[method]);
    if (strict.length === 0) return strict;
    // It is not always clear whether the schema is about a member, so the result may also be valid with such members.
    const mayCount = ({ undeclared, key, allow }: Member) =>
      !undeclared && (key || allow.includes(method === "get" ? "patch" : method));
    return this.newMistakes(schema, (slot) => slot.allows[method] || slot.members.some(mayCount)).length > 0
      ? strict
      : [];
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
    const heldTo = new Map<Json, Schema>();
    const part = this.part(value, [this.resource.node], isChecked, heldTo);
    const validator = new Validator(this.request.budget, { heldTo });
    return new Explainer(validator, everyCandidate).mistakes(schema, part, this.request.root);
  }

  /** The part of a value that the schema is about. */
  private part(value: Json, nodes: readonly Node[], isChecked: IsChecked, heldTo: Map<Json, Schema>): Json {
    if (!isContainer(value)) return value;
    const { request } = this;
    const decided = request.decided.get(value);
    const choice = decided ? new Choice([decided]) : forStored(request, nodes, value);
    if (choice.size === 0) return value;
    const copy = mapMembers(value, (held, key) => {
      const here = slot(request, choice, key);
      const counts = isChecked(here) && !this.isSentType(here, held) && (Array.isArray(value) || !here.lacks(held));
      return counts ? this.part(held, here.nodes, isChecked, heldTo) : undefined;
    });
    const branch = decided?.schemas[this.method];
    if (branch) heldTo.set(copy, branch);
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

function follow(value: Json, path: readonly string[]): Json | undefined {
  return path.reduce<Json | undefined>(at, value);
}
