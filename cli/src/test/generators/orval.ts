// Type-checked against orval's client of the library example. A line after @ts-expect-error must be refused.
import type { BookMergePatch, ReaderMergePatch } from "./orval-client";

export const retitled: BookMergePatch = { title: "Moss", subtitle: null, labels: null };
export const fromCardToDebit: ReaderMergePatch = { payment: { kind: "debit", iban: "DE02", number: null } };

// @ts-expect-error A required list cannot be cleared.
export const noAuthors: BookMergePatch = { authorIds: null };
