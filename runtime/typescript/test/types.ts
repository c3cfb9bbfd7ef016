/** Tests the public types. It is only compiled, and never run. */
import { Contract, type Outcome, type Problem, type Resource, type ResourceTypes } from "../src/index.js";

interface Ticket {
  readonly id: string;
  subject: string;
  steps?: { id: string; done: boolean }[];
}
interface TicketPost {
  subject: string;
}
interface TicketMergePatch {
  subject?: string;
  pin?: string | null;
  steps?: { id?: string; done: boolean; code?: string }[] | null;
}
interface TicketRow extends Ticket {
  pin?: string;
  created: Date;
}

declare const ticket: Ticket;
declare const row: TicketRow;
declare const body: unknown;
declare function expect<Expected>(value: Expected): void;
declare function accepted<Value>(outcome: Outcome<Value>): Value;

const contract = Contract.read(body);

export function withAllTypes(): void {
  const tickets = contract.resourceAt<{ get: Ticket; post: TicketPost; patch: TicketMergePatch; stored: TicketRow }>(
    "",
  );
  expect<TicketRow>(accepted(tickets.patch(row, body)));
  expect<TicketRow>(accepted(tickets.replace(row, body)));
  expect<TicketRow>({ ...accepted(tickets.create(body)), id: "1", created: new Date() });
  expect<Ticket>(tickets.response(row));
  expect<Ticket>(tickets.responseForCreate(row));
  expect<Ticket[]>(tickets.responseForList([row]));
  expect<string[]>(tickets.changes(row, row));
  expect<TicketMergePatch>(tickets.diff(ticket, { ...ticket, subject: "Fax" }));
  tickets.diff(ticket, { ...ticket, pin: null, steps: [...(ticket.steps ?? []), { done: false, code: "1" }] });

  // @ts-expect-error: a misspelt member of a new item
  tickets.diff(ticket, { ...ticket, steps: [{ dnoe: false }] });
  // @ts-expect-error: a secret of the wrong type
  tickets.diff(ticket, { ...ticket, pin: 4711 });
  // @ts-expect-error: a misspelt member of a result
  accepted(tickets.patch(row, body)).subjcet;
  // @ts-expect-error: a misspelt member of an edited copy
  tickets.diff(ticket, { ...ticket, subjcet: "Fax" });
  // @ts-expect-error: a response has no secret
  tickets.response(row).pin;
  // @ts-expect-error: a response is not what is stored
  tickets.patch(ticket, body);
  // @ts-expect-error: a new value lacks the server's members
  tickets.response(accepted(tickets.create(body)));
}

export function withOnlyGet(): void {
  const tickets: Resource<{ get: Ticket }> = contract.resource("Ticket");
  expect<Ticket>(accepted(tickets.patch(ticket, body)));

  const created = accepted(tickets.create(body));
  // @ts-expect-error: the id is not there yet
  expect<string>(created.id);
  // @ts-expect-error: nor is that of an item
  expect<{ id: string }[] | undefined>(created.steps);
  created.id = "1";
  // @ts-expect-error: a misspelt member of a new value
  created.di = "1";
}

export function withoutTypes(): void {
  const tickets = contract.resource("Ticket");
  const outcome = tickets.create(body);
  // @ts-expect-error: there is a value only if the request was accepted
  outcome.value;
  if (outcome.ok) outcome.value.id = "1";
  else expect<Problem>(outcome.problem);
  expect<Outcome>(tickets.patch(row, body));
  expect<unknown>(tickets.response(body).id);
  tickets.diff(ticket, body);
}

export function withWrongTypes(): void {
  // @ts-expect-error: the types of a resource are named by method
  contract.resource<Ticket>("Ticket");
}

export function inGenericCode<T extends ResourceTypes>(name: string): Resource<T> {
  return contract.resource<T>(name);
}
