import { Budget } from "../budget.js";
import type { Container } from "../json/json.js";
import { Memo } from "../memo.js";
import { Validator } from "../schema/validator.js";
import type { Node } from "./model.js";

/** What the steps of one call share: its budget, and the answers that they have found. */
export class Work {
  readonly validator: Validator;
  readonly fits = new Memo<Node, Container, boolean>();

  constructor(readonly budget = new Budget()) {
    this.validator = new Validator(budget);
  }
}
