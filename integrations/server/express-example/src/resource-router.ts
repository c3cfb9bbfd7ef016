/** Serves one resource from the rows of one table. It knows nothing about tickets, so you can copy it as it is. */
import { isUtf8 } from "node:buffer";
import { createHash, randomUUID } from "node:crypto";
import express, { type Request, type RequestHandler, type Router } from "express";
import type { Resource } from "openapi-interfaces-runtime";
import { HttpError, sendProblem } from "./problem";
import type { Table } from "./table";

/** `complete` adds the members that are the server's to set, apart from `id`. */
export function resourceRouter<Row extends { id: string }>(
  resource: Resource<{ get: Row; post: Omit<Row, "id"> }>,
  rows: Table<Row>,
  complete: (row: Row) => Row,
): Router {
  function load(id: string): Row {
    const row = rows.find(id.toLowerCase());
    if (!row) {
      throw new HttpError(404, "There is no such resource.");
    }
    return row;
  }

  /** It comes from what this client may see, so it says nothing about a secret. */
  function etag(row: Row): string {
    const shown = JSON.stringify(resource.response(row));
    return `"${createHash("sha256").update(shown).digest("base64url")}"`;
  }

  function checkIfMatch(request: Request, row: Row): void {
    const tags = request.get("If-Match")?.split(",");
    if (tags && !tags.some((tag) => ["*", etag(row)].includes(tag.trim()))) {
      throw new HttpError(412, "If-Match does not have the current ETag. Read the resource again.");
    }
  }

  const get: RequestHandler<{ id: string }> = (request, response) => {
    const row = load(request.params.id);
    response.set("ETag", etag(row)).json(resource.response(row));
  };

  const post: RequestHandler = (request, response) => {
    const outcome = resource.create(request.body);
    if (!outcome.ok) {
      return sendProblem(response, outcome.problem);
    }
    const row = complete({ id: randomUUID(), ...outcome.value } as Row);
    rows.save(row);
    response.status(201).location(`${request.protocol}://${request.host}${request.baseUrl}/${row.id}`);
    response.set("ETag", etag(row)).json(resource.responseForCreate(row));
  };

  function update(method: "replace" | "patch"): RequestHandler<{ id: string }> {
    return (request, response) => {
      const outcome = rows.inTransaction(() => {
        const stored = load(request.params.id);
        checkIfMatch(request, stored);
        const outcome = resource[method](stored, request.body);
        if (!outcome.ok) {
          return outcome;
        }
        const value = complete(outcome.value);
        rows.save(value);
        console.log(`${rows.name} ${value.id} changed ${JSON.stringify(resource.changes(stored, value))}`);
        return { ...outcome, value };
      });
      if (!outcome.ok) {
        return sendProblem(response, outcome.problem);
      }
      response.set("ETag", etag(outcome.value)).json(resource.response(outcome.value));
    };
  }

  return express
    .Router()
    .post("/", jsonOfType("application/json"), post)
    .get("/:id", get)
    .put("/:id", jsonOfType("application/json"), update("replace"))
    .patch("/:id", jsonOfType("application/merge-patch+json"), update("patch"));
}

/** Express parses a merge patch only if it is given that media type. */
function jsonOfType(type: string): RequestHandler {
  const parse = express.json({
    type,
    limit: "1mb",
    strict: false,
    // Express would take an empty body for `{}`, and replace a byte that is not UTF-8, and say nothing.
    verify(_request, _response, bytes) {
      if (bytes.length === 0 || !isUtf8(bytes)) {
        throw new HttpError(400, "The body is empty, or is not UTF-8.");
      }
    },
  });
  return (request, response, next) => {
    if (request.is(type) === false) {
      throw new HttpError(415, `The body must have the type ${type}.`);
    }
    parse(request, response, next);
  };
}
