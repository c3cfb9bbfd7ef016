/** A contract with its names resolved. `docs/contract.schema.json` describes each field. */
import type { Json, JsonType } from "../json/json.js";
import type { Schema } from "../schema/schema.js";
import type { Choice } from "./choice.js";
import type { Slot } from "./slot.js";

export const METHODS = ["get", "post", "put", "patch"] as const;
export type Method = (typeof METHODS)[number];
export type RequestMethod = Exclude<Method, "get">;
export type ByMethod<T> = Readonly<Record<Method, T | undefined>>;

export interface ContractModel {
  readonly resources: ReadonlyMap<string, ResourceModel>;
  readonly leftOut: ReadonlyMap<string, string>;
}

export interface ResourceModel {
  readonly node: Node;
  readonly object: boolean;
  readonly endpoints: ByMethod<Endpoint>;
  readonly created: { readonly node: Node } | { readonly leftOut: string } | undefined;
}

export interface Endpoint {
  readonly schema: Schema;
  readonly envelope: string | undefined;
  /** The schema of the whole body, which is `schema` if there is no envelope. */
  readonly body: Schema;
}

/** What can be at one place. Its alternatives are set after it is made, since nodes refer to each other. */
export interface Node {
  readonly types: readonly JsonType[];
  readonly scalars: Schema | undefined;
  readonly overlaps: boolean;
  objects: Choice;
  arrays: Choice;
  /** Whether neither it nor any node under it has a union or a tuple. */
  isUniform: boolean;
}

/** The members of an object or an array, in one alternative of a union. */
export interface Alternative {
  readonly members: ReadonlyMap<string, Member>;
  readonly patterns: readonly (readonly [RegExp, Member])[];
  readonly others: Member | undefined;
  readonly names: ByMethod<Schema> | undefined;
  readonly tags: ReadonlyMap<string, readonly string[]>;
  readonly required: readonly string[];
  readonly schemas: ByMethod<Schema>;
  readonly whenOmitted: ReadonlyMap<string, Json>;
  readonly alwaysSent: readonly string[];
  readonly closed: boolean;
  readonly incomplete: boolean;

  /** All the alternatives of its node for the same type, and so also itself. */
  readonly list: readonly Alternative[];
  /** The slots of `members`, which are made once. */
  readonly slots: ReadonlyMap<string, Slot>;
  /** The slot of all other keys, unless that depends on the key. */
  readonly otherSlot: Slot | undefined;
}

/** Who may read and write one member. */
export interface Member {
  readonly allow: readonly Method[];
  readonly node: Node;
  readonly undeclared: boolean;
  readonly key: boolean;
  readonly setOnce: boolean;
  readonly changesType: boolean;
  readonly whenCleared: Json | undefined;
}
