/** Writes JSON Pointers (RFC 6901). */
import type { Key } from "./json.js";

const MAX_FRAGMENT_LENGTH = 1000;

/** The pointer of a path, such as `/a~1b/café`. */
export function pointer(path: readonly Key[]): string {
  return path.map((key) => `/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");
}

/** The pointer as a URI fragment, such as `#/a~1b/caf%C3%A9`. If that is too long, it points to an enclosing value. */
export function fragment(path: readonly Key[]): string {
  let text = "#";
  for (const key of path) {
    // encodeURI throws for half of a surrogate pair.
    const step = pointer([String(key).slice(0, MAX_FRAGMENT_LENGTH)]).replace(/\p{Surrogate}/gu, "\ufffd");
    const longer = text + encodeURI(step).replaceAll("#", "%23");
    if (longer.length > MAX_FRAGMENT_LENGTH) break;
    text = longer;
  }
  return text;
}
