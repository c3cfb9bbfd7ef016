/** The words that several kinds of mistake share. They come from the contract, and never from a value. */
import type { Json, JsonType } from "../json/json.js";

export const IS_REQUIRED = "is required";
export const IS_NOT_ALLOWED = "is not allowed";
export const CANNOT_BE_NULL = "cannot be null";

const MAX_LISTED_VALUES = 20;

export function mustHaveType(types: readonly (JsonType | "integer")[]): string {
  const names = types.map((type) => (type === "null" ? type : `${/^[aio]/.test(type) ? "an" : "a"} ${type}`));
  return names.length > 0 ? `must be ${names.join(" or ")}` : IS_NOT_ALLOWED;
}

export function mustBeOneOf(values: readonly Json[]): string {
  const listed = values.slice(0, MAX_LISTED_VALUES).map(written).join(", ");
  const more = values.length > MAX_LISTED_VALUES ? `, or ${values.length - MAX_LISTED_VALUES} more` : "";
  if (values.length === 0) return IS_NOT_ALLOWED;
  return values.length === 1 ? `must be ${listed}` : `must be one of ${listed}${more}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function written(value: Json): string {
  return JSON.stringify(value, (_, each) => (typeof each === "bigint" ? Number(each) : each));
}
