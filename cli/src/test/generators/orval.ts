// Type-checked against orval's client of the library example. A line after @ts-expect-error must be refused.
import type { BookMergePatch, LoanMergePatch, ReaderMergePatch } from "./orval-client";

export const retitled: BookMergePatch = { title: "Moss", subtitle: null, labels: null };
export const fromCardToDebit: ReaderMergePatch = { payment: { kind: "debit", iban: "DE02", number: null } };
export const withKey: LoanMergePatch = { notes: [{ id: "n1", text: "Torn" }, { text: "New" }] };

// @ts-expect-error A required list cannot be cleared.
export const noAuthors: BookMergePatch = { authorIds: null };
