/** What becomes of a request: the value to store, or the status and the problem to respond with. */
export type Outcome<Value = Record<string, unknown>> =
  { ok: true; value: Value } | { ok: false; status: 400 | 422; problem: Problem };

/** Why a request was rejected, as RFC 9457 describes. It never shows a stored value. */
export interface Problem {
  /** 400 if the body is invalid by itself, and 422 if it would leave the resource invalid. */
  status: 400 | 422;
  title: string;
  detail: string;
  /** The first mistake at each place, up to 50. A pointer is a URI fragment, such as `#/contact/name`. */
  errors: { pointer: string; detail: string }[];
}
