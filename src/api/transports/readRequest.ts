import { promisify } from "node:util";
import express, { type Request, type Response } from "express";
import { apiError } from "../gateway/apiError.js";
import { parseRequestJson } from "../gateway/OperationRequest.js";
import { describeRequestLimit, type Limits } from "../limits/Limits.js";

/** The JSON of an operation, from a POST's body or a GET's address. A body is not parsed here, as it may be huge. */
export async function readRequest(
  request: Request,
  response: Response,
  limits: Limits,
): Promise<string | Buffer> {
  if (request.method === "GET") {
    const { query, operationName, variables } = request.query;
    const parsed = typeof variables === "string" && variables ? parseRequestJson(variables) : undefined;
    return JSON.stringify({ query, operationName, variables: parsed });
  }
  if (request.method !== "POST") {
    response.setHeader("Allow", "GET, POST");
    throw apiError("BAD_REQUEST", "Send operations with GET or POST.", { status: 405 });
  }
  if (
    request.is("application/json") === false ||
    /charset=(?!"?utf-?8)/i.test(request.get("content-type") ?? "")
  ) {
    const message = 'Send the operation as JSON in UTF-8, with the header "Content-Type: application/json".';
    throw apiError("BAD_REQUEST", message, { status: 415 });
  }
  const tooLarge = (): Error => apiError("LIMIT_EXCEEDED", describeRequestLimit(limits), { status: 413 });
  // The parser would refuse it too, but only after it has all arrived.
  if (Number(request.get("content-length")) > limits.requestBytes) throw tooLarge();

  const readBody = promisify(express.raw({ type: () => true, limit: limits.requestBytes }));
  await readBody(request, response).catch(({ status, message }: Error & { status: number }) => {
    throw status === 413
      ? tooLarge()
      : apiError("BAD_REQUEST", `The request cannot be read: ${message}`, { status });
  });
  return (request.body as Buffer | undefined) ?? "";
}
