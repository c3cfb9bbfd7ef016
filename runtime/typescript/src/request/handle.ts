/** The steps of a POST, PUT or PATCH, from the body to the outcome. */
import { Budget, TooMuchWork } from "../budget.js";
import { BODY_LIMITS, type Copy, copyOf, NotJson } from "../json/copy.js";
import { at, isObject, type Json } from "../json/json.js";
import type { Endpoint, RequestMethod, ResourceModel } from "../model/model.js";
import type { Outcome } from "../outcome.js";
import type { Mistake } from "../schema/place.js";
import { CANNOT_BE_NULL, IS_REQUIRED, mustHaveType } from "../schema/words.js";
import { apply } from "./apply.js";
import { bodyMistakes, isReadOnly } from "./body-check.js";
import { type Finding, REASONS, reject } from "./problem.js";
import { Request } from "./request.js";
import { restore } from "./restore.js";
import { ResultCheck } from "./result-check.js";
import { findRevealed } from "./revealed.js";
import { rootTarget } from "./target.js";

export function handle(
  resource: ResourceModel,
  method: RequestMethod,
  endpoint: Endpoint,
  stored: Copy | undefined,
  body: unknown,
): Outcome<unknown> {
  try {
    const request = new Request(method, Budget.forRequest(stored?.size ?? 0));
    return new Handler(resource, endpoint, request, stored).handle(copyOf(body, BODY_LIMITS));
  } catch (error) {
    if (error instanceof NotJson) return reject(REASONS.unreadable, [{ path: error.path, words: error.message }]);
    // A native pattern throws a RangeError if a long text makes it run out of stack.
    if (!(error instanceof TooMuchWork || error instanceof RangeError)) throw error;
    return reject(REASONS.unreadable, [{ path: [], words: "needs too much work to be checked" }]);
  }
}

class Handler {
  /** The path from the body to the resource. */
  private readonly envelope: readonly string[];

  constructor(
    private readonly resource: ResourceModel,
    private readonly endpoint: Endpoint,
    private readonly request: Request,
    private readonly stored: Copy | undefined,
  ) {
    this.envelope = endpoint.envelope === undefined ? [] : [endpoint.envelope];
  }

  handle(body: Copy): Outcome<unknown> {
    const sent = this.envelope.reduce<Json | undefined>(at, body.value);
    const mistakes = bodyMistakes(this.request, this.endpoint, body);
    if (mistakes.length > 0) return reject(REASONS.invalidBody, this.findingsInBody(mistakes, sent));
    if (sent === undefined) return this.rejectSent(IS_REQUIRED);
    if (sent === null && this.envelope.length > 0) return this.rejectSent(CANNOT_BE_NULL);
    if (this.resource.object && isObject(this.stored?.value) && !isObject(sent)) {
      return this.rejectSent(mustHaveType(["object"]));
    }
    return this.write(sent);
  }

  private write(sent: Json): Outcome<unknown> {
    const { resource, request, stored } = this;
    const target = rootTarget(request, resource.node, stored?.value);
    const result = apply(target, sent);
    const mistakes = target.mistakes.concat(
      stored ? findRevealed(request, resource.node, stored.value, result) : [],
      stored && target.merges ? new ResultCheck(request, resource, stored.value, sent, result).mistakes() : [],
    );
    if (mistakes.length > 0) return reject(REASONS.invalidResult, this.findingsInResult(mistakes));
    if (stored) restore(result, stored, request.origins);
    return { ok: true, value: result };
  }

  private rejectSent(words: string): Outcome<never> {
    return reject(REASONS.invalidBody, [{ path: this.envelope, words }]);
  }

  private *findingsInBody(mistakes: readonly Mistake[], sent: Json | undefined): Iterable<Finding> {
    const { request, resource, envelope } = this;
    for (const { place, sort, words } of mistakes) {
      const path = place.path();
      request.budget.spend(200);
      const mayBeReadOnly = sort === "unexpected" && envelope.every((key) => key === path[0]);
      const readOnly = mayBeReadOnly && isReadOnly(request, resource.node, sent, path.slice(envelope.length));
      yield { path, words: readOnly ? "is read-only" : words };
    }
  }

  private *findingsInResult(mistakes: readonly Mistake[]): Iterable<Finding> {
    for (const { place, words } of mistakes) {
      this.request.budget.spend(200);
      yield { path: [...this.envelope, ...place.path()], words };
    }
  }
}
