/** Turns mistakes into a rejection. */
import type { Key } from "../json/json.js";
import { fragment } from "../json/pointer.js";
import type { Outcome } from "../outcome.js";

const MAX_ERRORS = 50;

export const REASONS = {
  unreadable: { status: 400, title: "Bad Request", detail: "The request body cannot be read." },
  invalidBody: { status: 400, title: "Bad Request", detail: "The request body does not fit its schema." },
  invalidResult: {
    status: 422,
    title: "Unprocessable Content",
    detail: "The request would leave the resource invalid.",
  },
} as const;

/** A mistake as the client sees it, with its path in the whole body. */
export interface Finding {
  readonly path: readonly Key[];
  readonly words: string;
}

/** The problem has the first finding at each place. It asks for no more findings than it needs. */
export function reject(reason: (typeof REASONS)[keyof typeof REASONS], findings: Iterable<Finding>): Outcome<never> {
  const details = new Map<string, string>();
  for (const { path, words } of findings) {
    const pointer = fragment(path);
    if (!details.has(pointer)) details.set(pointer, words);
    if (details.size === MAX_ERRORS) break;
  }
  const errors = [...details].map(([pointer, detail]) => ({ pointer, detail }));
  return { ok: false, status: reason.status, problem: { ...reason, errors } };
}
