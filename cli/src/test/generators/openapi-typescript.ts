// A client of fixtures/examples/library. It is only type-checked: a line after @ts-expect-error must be refused.
import type { paths } from "./api";

type NewBook = paths["/books"]["post"]["requestBody"]["content"]["application/json"];
type ReaderPatch = paths["/readers/{id}"]["patch"]["requestBody"]["content"]["application/merge-patch+json"];
type Reader = paths["/readers/{id}"]["get"]["responses"][200]["content"]["application/json"];

export const book: NewBook = { isbn: "9780000000002", title: "Moss", authorIds: [], binding: "paper" };

// @ts-expect-error The server sets `id`.
export const bookWithId: NewBook = { id: "b-1", isbn: "9780000000002", title: "Moss", authorIds: [] };

export const fromCardToDebit: ReaderPatch = { payment: { kind: "debit", iban: "DE02", number: null } };

export const noPayment: ReaderPatch = { payment: null };

// @ts-expect-error A required member cannot be cleared.
export const noEmail: ReaderPatch = { email: null };

export function label(reader: Reader): string | undefined {
  switch (reader.payment?.kind) {
    case "card":
      return reader.payment.lastDigits;
    case "debit":
      return reader.payment.iban;
    default:
      return undefined;
  }
}

// @ts-expect-error A password is never sent back, so it is as unknown as any other key.
export const password = (reader: Reader): string | undefined => reader.password;
