/** Who may read and write a key. Nothing else grants access. */
import type { Json, Key } from "../json/json.js";
import type { Choice } from "./choice.js";
import { type Alternative, METHODS, type Member, type Method, type Node } from "./model.js";
import type { Work } from "./work.js";

/** What a choice says about one key. A method may use the key if some alternative allows that, and none denies it. */
export class Slot {
  readonly allows: Readonly<Record<Method, boolean>>;
  readonly mutable: boolean;
  /** Whether a schema declares the key, and does not only let it through. */
  readonly listed: boolean;
  readonly secret: boolean;
  readonly key: boolean;
  readonly setOnce: boolean;
  readonly nodes: readonly Node[];

  constructor(
    readonly members: readonly Member[],
    barred: readonly Method[],
  ) {
    const allows = (method: Method) =>
      members.length > 0 && !barred.includes(method) && members.every((each) => each.allow.includes(method));
    this.allows = { get: allows("get"), post: allows("post"), put: allows("put"), patch: allows("patch") };
    this.mutable = this.allows.put || this.allows.patch;
    this.listed = members.some((each) => !each.undeclared);
    this.secret = this.listed && !this.allows.get;
    this.key = members.some((each) => each.key);
    this.setOnce = members.some((each) => each.setOnce);
    this.nodes = [...new Set(members.map((each) => each.node))];
  }

  /** Whether a value counts as absent here. A null does, unless it is a value of the member. */
  lacks(value: Json | undefined): boolean {
    return value === undefined || (value === null && !this.nodes.some((node) => node.types.includes("null")));
  }
}

const NO_SLOT = new Slot([], []);

export function slot(work: Work, choice: Choice, key: Key): Slot {
  const first = choice.list[0];
  if (!first) return NO_SLOT;
  return choice.size === 1 && !choice.inDoubt ? slotIn(work, first, key) : join(work, choice.list, choice.inDoubt, key);
}

/** The slot of a key in a single alternative. */
export function slotIn(work: Work, alternative: Alternative, key: Key): Slot {
  work.budget.spend(1);
  const { slots, otherSlot } = alternative;
  return (slots.size > 0 ? slots.get(String(key)) : undefined) ?? otherSlot ?? join(work, [alternative], false, key);
}

/** Makes the slots of an alternative that are the same for every request. */
export function fixedSlots(
  { members, patterns, names, others, incomplete }: Omit<Alternative, "list" | "slots" | "otherSlot">,
  isInUnion: boolean,
): Pick<Alternative, "slots" | "otherSlot"> {
  const slotOf = (own: readonly Member[]) => new Slot(own, incomplete && isUndeclared(own) ? ["get"] : []);
  const dependsOnKey = patterns.length > 0 || names || (isInUnion && others?.undeclared);
  return {
    slots: new Map([...members].map(([key, member]) => [key, slotOf([member])])),
    otherSlot: dependsOnKey ? undefined : slotOf(others ? [others] : []),
  };
}

/** Whether another alternative of the same union names a key. */
export function isForeign(alternative: Alternative, key: string): boolean {
  return alternative.list.some((other) => other !== alternative && other.members.has(key));
}

function join(work: Work, alternatives: readonly Alternative[], inDoubt: boolean, key: Key): Slot {
  work.budget.spend(20 + 6 * alternatives.length);
  const name = String(key);
  const isNamed = alternatives.some((each) => each.members.has(name));
  const rejects = (alternative: Alternative, method: Method) => {
    const names = alternative.names?.[method];
    return names !== undefined && !work.validator.accepts(names, name);
  };
  const barred = isNamed ? [] : METHODS.filter((method) => alternatives.every((each) => rejects(each, method)));
  const members: Member[] = [];
  for (const alternative of alternatives) {
    const own = membersFor(work, alternative, name);
    if ((alternative.incomplete || (inDoubt && !isNamed)) && isUndeclared(own)) barred.push("get");
    members.push(...own);
  }
  return new Slot(members, barred);
}

function membersFor(work: Work, alternative: Alternative, key: string): readonly Member[] {
  const { members, patterns, others } = alternative;
  const named = members.get(key);
  if (named) return [named];
  const found: Member[] = [];
  for (const [pattern, member] of patterns) {
    work.budget.read(key);
    if (pattern.test(key)) found.push(member);
  }
  // An open schema must not let the members of another alternative through.
  return found.length === 0 && others && !(others.undeclared && isForeign(alternative, key)) ? [others] : found;
}

function isUndeclared(own: readonly Member[]): boolean {
  return own[0]?.undeclared ?? true;
}
