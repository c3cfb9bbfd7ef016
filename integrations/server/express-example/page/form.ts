/** A form for one ticket. It edits a copy of the response, and `diff` makes the patch. */
import { Contract } from "openapi-interfaces-runtime";
import type { Ticket, TicketTypes } from "../src/types";
// This API hides nothing. If yours does, make the contract for a browser from the published document.
import written from "../target/openapi/server/api.json";

const tickets = Contract.read(written).resource<TicketTypes>("ForCustomers");

const element = <Type extends HTMLElement>(id: string) => document.getElementById(id) as Type;
const subject = element<HTMLInputElement>("subject");
const kind = element<HTMLSelectElement>("kind");
const contact = element<HTMLInputElement>("contact");
const steps = element("steps");

const created = await fetch("/tickets", {
  method: "POST",
  headers: { "Content-Type": "application/json" },
  body: JSON.stringify({
    subject: "Printer",
    contact: { kind: "mail", address: "desk@example.com" },
    steps: [{ title: "Unplug" }, { title: "Plug in" }],
  }),
});
let ticket: Ticket = await created.json();
let etag = created.headers.get("ETag");

subject.value = ticket.subject;
contact.value = ticket.contact?.kind === "mail" ? ticket.contact.address : "";
const boxes = ticket.steps.map((step) => {
  const box = Object.assign(document.createElement("input"), { type: "checkbox", checked: step.done });
  steps.appendChild(document.createElement("label")).append(box, step.title);
  return box;
});

function edited(): Ticket {
  return {
    ...ticket,
    subject: subject.value,
    contact:
      kind.value === "mail" ? { kind: "mail", address: contact.value } : { kind: "phone", number: contact.value },
    steps: ticket.steps.map((step, i) => ({ ...step, done: boxes[i].checked })),
  };
}

async function save(): Promise<void> {
  const body = JSON.stringify(tickets.diff(ticket, edited()));
  const response = await fetch(`/tickets/${ticket.id}`, {
    method: "PATCH",
    headers: { "Content-Type": "application/merge-patch+json", "If-Match": etag ?? "" },
    body,
  });
  const answer = await response.json();
  if (response.ok) {
    ticket = answer;
    etag = response.headers.get("ETag");
  }
  element("log").textContent = `PATCH ${body}\n${response.status} ${JSON.stringify(answer)}`;
}

document.addEventListener("submit", (event) => {
  event.preventDefault();
  save().catch((error) => {
    element("log").textContent = `The ticket was not saved: ${error}`;
  });
});
element<HTMLButtonElement>("save").disabled = false;
