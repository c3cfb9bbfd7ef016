import { isContainer, type Json } from "../json/json.js";
import type { Alternative, Node } from "./model.js";

type Test = (alternative: Alternative) => boolean;

/** A list of the alternatives that apply to a value. */
export class Choice {
  static readonly NONE = new Choice([]);

  /** A choice is in doubt if a stored value does not show which of the alternatives it is of. */
  constructor(
    readonly list: readonly Alternative[],
    readonly inDoubt = false,
  ) {}

  /** Joins what is found for each of some nodes. */
  static join(nodes: readonly Node[], find: (node: Node) => Choice): Choice {
    let joined = Choice.NONE;
    for (const node of nodes) joined = joined.or(find(node));
    return joined;
  }

  get size(): number {
    return this.list.length;
  }

  has(alternative: Alternative): boolean {
    return this.list.includes(alternative);
  }

  some(test: Test): boolean {
    return this.list.some(test);
  }

  every(test: Test): boolean {
    return this.list.every(test);
  }

  filter(test: Test): Choice {
    return new Choice(this.list.filter(test));
  }

  /** Those that pass a test, or all of them if none does. */
  narrow(test: Test): Choice {
    const passing = this.size > 1 ? this.filter(test) : this;
    return passing.size > 0 ? passing : this;
  }

  and(other: Choice): Choice {
    return this.filter((each) => other.has(each));
  }

  or(other: Choice): Choice {
    if (this.size === 0 && !other.inDoubt) return other;
    return new Choice([...this.list, ...other.list.filter((each) => !this.has(each))]);
  }

  /** Whether an object that was of these alternatives is of none of them any more. */
  switchesTo(next: Choice): boolean {
    return this !== next && this.size > 0 && !this.some((each) => next.has(each));
  }

  doubted(): Choice {
    return new Choice(this.list, true);
  }
}

/** All the alternatives that a node has for the type of a value. */
export function alternativesOf(node: Node, value: Json | undefined): Choice {
  return Array.isArray(value) ? node.arrays : isContainer(value) ? node.objects : Choice.NONE;
}

export function areSameNodes(a: readonly Node[], b: readonly Node[]): boolean {
  return a === b || (a.length === b.length && a.every((node) => b.includes(node)));
}
