/** Answers a request that has failed with a problem (RFC 9457). */
import { STATUS_CODES } from "node:http";
import type { ErrorRequestHandler, Response } from "express";

/** Ends a request with a status from 400 to 499. The errors of Express itself have the same two fields. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function sendProblem(response: Response, problem: { status: number }): void {
  // Express would add a charset to the type of a string, and this type has none.
  response
    .status(problem.status)
    .type("application/problem+json")
    .send(Buffer.from(JSON.stringify(problem)));
}

export const handleError: ErrorRequestHandler = (error: Partial<HttpError>, _request, response, _next) => {
  const status = error.status ?? 500;
  if (status >= 500) {
    console.error(error);
  }
  const problem = { status, title: STATUS_CODES[status], detail: status < 500 ? error.message : undefined };
  sendProblem(response, problem);
};
