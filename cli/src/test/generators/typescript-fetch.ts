// Prints what typescript-fetch's client of the library example sends, for comparison with sent.txt.
import { BookMergePatchToJSON, DebitMergePatchToJSON, NotePutToJSON } from "./fetch-client";

for (const patch of [
  BookMergePatchToJSON({ title: "Moss" }),
  BookMergePatchToJSON({ subtitle: null }),
  DebitMergePatchToJSON({ kind: "debit", iban: "DE02", number: null }),
  NotePutToJSON({ id: "n1", text: "Torn" }),
]) {
  console.log(JSON.stringify(patch, Object.keys(patch).sort()));
}
