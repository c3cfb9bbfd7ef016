import type { Budget } from "../budget.js";
import type { Container, Json } from "../json/json.js";
import { Memo } from "../memo.js";
import type { Alternative, Node, RequestMethod } from "../model/model.js";
import { Work } from "../model/work.js";
import { Place } from "../schema/place.js";
import { Origins } from "./origins.js";

/** The work on one request, with what writing it finds out for the checks that follow. */
export class Request extends Work {
  readonly writesAll = new Memo<Node, Container, boolean>();
  /** The place of the resource, inside any envelope. */
  readonly root = new Place();
  readonly origins = new Origins();
  /** The objects, in the result and in the stored value, that are known to be of one alternative. */
  readonly decided = new Map<Json, Alternative>();

  constructor(
    readonly method: RequestMethod,
    budget: Budget,
  ) {
    super(budget);
  }
}
