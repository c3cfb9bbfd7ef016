import type { Outcome } from "./outcome.js";

/**
 * The types of one resource, usually from your generator. Give those that you have:
 *
 * ```ts
 * contract.resourceAt<{ get: Ticket; patch: TicketMergePatch; stored: TicketRow }>("/tickets/{id}");
 * ```
 *
 * Nothing checks that they agree with the contract.
 */
export interface ResourceTypes {
  /** A response. */
  get?: unknown;
  /** The body of a POST, without an envelope. It is the type of what `create` accepts and returns. */
  post?: unknown;
  /** The body of a PATCH, which `diff` returns. */
  patch?: unknown;
  /** What you store, with write-only members and your own. The default is `get`. */
  stored?: unknown;
}

/**
 * Handles the requests of one resource, and builds its responses. No method changes its arguments.
 *
 * A bad request is rejected with a problem. A wrong call throws, such as one for a method that the API lacks, or one
 * with a stored value that is not JSON.
 */
export interface Resource<T extends ResourceTypes = ResourceTypes> {
  /** Handles a POST. Add your own members, such as `id`, before you store the value. */
  create(body: unknown): Outcome<Given<T, "post", Incomplete<Stored<T>>>>;

  /** Handles a PUT. It keeps what a client cannot write. A new item of an array still lacks your own members. */
  replace(stored: Stored<T, unknown>, body: unknown): Outcome<Stored<T>>;

  /** Handles a JSON Merge Patch. A new item of an array still lacks your own members. */
  patch(stored: Stored<T, unknown>, body: unknown): Outcome<Stored<T>>;

  /** Copies what Get allows from a stored value. */
  response(value: Stored<T, unknown>): Given<T, "get">;

  /** The response for each of a list of stored values. */
  responseForList(values: readonly Stored<T, unknown>[]): Given<T, "get">[];

  /** The response to a POST, by that response's own schema. Without one, it is the same as `response`. */
  responseForCreate(value: Stored<T, unknown>): Given<T, "get">;

  /** The sorted JSON Pointers of the members that differ. It has no values, so it is safe to log. */
  changes(before: Stored<T, unknown>, after: Stored<T, unknown>): string[];

  /** The smallest patch that turns a response into its edited copy. */
  diff(before: Given<T, "get", unknown>, after: Edited<T>): Given<T, "patch">;
}

type Untyped = Record<string, unknown>;

type Given<T, Name extends keyof ResourceTypes, Default = Untyped> =
  T extends Record<Name, infer Type> ? Type : Default;

type Stored<T, Default = Untyped> = Given<T, "stored", Given<T, "get", Default>>;

/** An edited response can have new items, which lack the server's members, and write-only members, which only a patch has. */
type Edited<T> = Incomplete<Given<T, "get", unknown>> | Incomplete<Given<T, "patch", never>>;

/** A new value, which can lack the server's own members at any depth. */
type Incomplete<Value> = Value extends readonly (infer Item)[]
  ? Incomplete<Item>[]
  : Value extends { toJSON(): unknown }
    ? Value
    : Value extends object
      ? { -readonly [Name in keyof Value]?: Incomplete<Value[Name]> }
      : Value;
