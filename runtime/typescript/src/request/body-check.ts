/** Validates the body of a request. */
import type { Copy } from "../json/copy.js";
import { at, type Json } from "../json/json.js";
import type { Endpoint, Node } from "../model/model.js";
import { type Slot, slot } from "../model/slot.js";
import { byTags } from "../model/tags.js";
import { Explainer } from "../schema/explainer.js";
import { type Mistake, Place } from "../schema/place.js";
import { Validator } from "../schema/validator.js";
import type { Request } from "./request.js";

export function bodyMistakes(request: Request, endpoint: Endpoint, body: Copy): readonly Mistake[] {
  const root = new Place();
  const validate = (validator: Validator) => new Explainer(validator).mistakes(endpoint.body, body.value, root);
  const mistakes = validate(request.validator);
  if (!body.hasRoundedNumbers) return mistakes;
  // This is a run of its own, because inside a `not` or a `oneOf` a stricter rule could let more through.
  return mistakes.concat(validate(new Validator(request.budget, true)));
}

/**
 * Whether a place in a body is a member that a client can read and never write. It goes only through what is readable,
 * because a secret must read like a misspelt name.
 */
export function isReadOnly(request: Request, node: Node, sent: Json | undefined, path: readonly string[]): boolean {
  let value = sent;
  let here: Slot | undefined;
  for (const key of path) {
    here = slot(request, byTags(request, here?.nodes ?? [node], value), key);
    if (!here.allows.get) return false;
    value = at(value, key);
  }
  return here?.listed === true && !here.allows[request.method] && !here.mutable;
}
