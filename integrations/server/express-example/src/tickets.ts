/** Routes the requests for tickets. Staff and customers share the rows, and each has a resource of their own in the contract. */
import { createHash, randomUUID, timingSafeEqual } from "node:crypto";
import type { Database } from "better-sqlite3";
import type { RequestHandler } from "express";
import { Contract } from "openapi-interfaces-runtime";
import written from "../target/openapi/server/api.json";
import { HttpError } from "./problem";
import { resourceRouter } from "./resource-router";
import { Table } from "./table";
import type { Ticket } from "./types";

export function tickets(database: Database, staffToken: string | undefined): RequestHandler {
  const contract = Contract.read(written);
  const rows = new Table<Ticket>(database, "tickets");
  const forStaff = resourceRouter(contract.resourceAt("/tickets/{id}"), rows, withStepIds);
  const forCustomers = resourceRouter(contract.resource("ForCustomers"), rows, withStepIds);

  // Put your own authentication here. In this example a request without a token is a customer's.
  return (request, response, next) => {
    const token = request.get("Authorization")?.replace(/^Bearer +/i, "");
    if (token === undefined) {
      return forCustomers(request, response, next);
    }
    if (!staffToken || !timingSafeEqual(hash(token), hash(staffToken))) {
      throw new HttpError(403, "That is not the staff token.");
    }
    forStaff(request, response, next);
  };
}

/** A step that arrives without an id is new, and gets one. */
function withStepIds(ticket: Ticket): Ticket {
  return { ...ticket, steps: ticket.steps.map((step) => ({ ...step, id: step.id ?? randomUUID() })) };
}

/** `timingSafeEqual` needs two values of the same length. */
function hash(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}
