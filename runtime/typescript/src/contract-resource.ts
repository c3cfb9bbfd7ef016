import { changes } from "./changes.js";
import { diff } from "./diff.js";
import { type Copy, copyArgument } from "./json/copy.js";
import { type Json, put, typeOf } from "./json/json.js";
import type { Endpoint, Method, RequestMethod, ResourceModel } from "./model/model.js";
import { Work } from "./model/work.js";
import { isAtWrongLevel } from "./model/wrong-level.js";
import type { Outcome } from "./outcome.js";
import { handle } from "./request/handle.js";
import { show, showCreated } from "./response.js";

/** The methods of `Resource`. They throw for a wrong call, and hand on a private copy of each argument. */
export class ContractResource {
  constructor(
    private readonly name: string,
    private readonly model: ResourceModel,
  ) {}

  create(body: unknown): Outcome<unknown> {
    return handle(this.model, "post", this.endpoint("post"), undefined, body);
  }

  replace(stored: unknown, body: unknown): Outcome<unknown> {
    return this.update("put", stored, body);
  }

  patch(stored: unknown, body: unknown): Outcome<unknown> {
    return this.update("patch", stored, body);
  }

  response(value: unknown): unknown {
    this.endpoint("get");
    return this.respond(value, (stored) => show(new Work(), [this.model.node], stored, false));
  }

  responseForList(values: readonly unknown[]): unknown[] {
    this.endpoint("get");
    if (!Array.isArray(values)) throw new Error("responseForList takes an array of stored values.");
    return Array.from(values, (value) => this.response(value));
  }

  responseForCreate(value: unknown): unknown {
    const { node, created } = this.model;
    if (!created) return this.response(value);
    if ("leftOut" in created) {
      throw new Error(`The contract leaves out the response to a POST of ${this.name}: ${created.leftOut}`);
    }
    return this.respond(value, (stored) => showCreated(new Work(), [created.node], [node], stored));
  }

  changes(before: unknown, after: unknown): string[] {
    return changes(copyArgument(before, "The value before").value, copyArgument(after, "The value after").value);
  }

  diff(before: unknown, after: unknown): unknown {
    const { envelope } = this.endpoint("patch");
    const from = this.copy(before, "The value before").value;
    const to = this.copy(after, "The value after").value;
    const patch = diff(new Work(), this.model.node, from, to);
    return envelope === undefined ? patch : put({}, envelope, patch);
  }

  private update(method: RequestMethod, stored: unknown, body: unknown): Outcome<unknown> {
    const { model } = this;
    const endpoint = this.endpoint(method);
    const copy = this.copy(stored, "The stored value");
    // The request would replace a list of rows, or JSON that was never parsed, with only what it sends.
    const type = typeOf(copy.value);
    const isAllowed = (each?: Endpoint) => each && new Work().validator.accepts(each.schema, copy.value);
    if (model.object && (type === "array" || type === "string") && !Object.values(model.endpoints).some(isAllowed)) {
      throw new Error(
        `The stored value is ${type === "array" ? "an array" : "a string"}, but ${this.name} is an object.`,
      );
    }
    return handle(model, method, endpoint, copy, body);
  }

  private respond(value: unknown, build: (stored: Json) => Json | undefined): Json {
    const stored = this.copy(value, "The stored value").value;
    const shown = build(stored);
    if (shown !== undefined) return shown;
    if (Array.isArray(stored)) throw new Error(`The resource ${this.name} is not an array. Use responseForList.`);
    return {};
  }

  private endpoint(method: Method): Endpoint {
    const endpoint = this.model.endpoints[method];
    if (!endpoint) throw new Error(`The resource ${this.name} has no schema for ${method.toUpperCase()}.`);
    return endpoint;
  }

  private copy(argument: unknown, subject: string): Copy {
    const copy = copyArgument(argument, subject);
    if (isAtWrongLevel(this.model, copy.value)) {
      throw new Error(`${subject} has no member of ${this.name}. It seems to be at the wrong level of an envelope.`);
    }
    return copy;
  }
}
