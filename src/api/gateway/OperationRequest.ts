import { z } from "zod";
import { apiError } from "./apiError.js";

const anyObject = z.custom<Record<string, unknown>>(
  (value) => typeof value === "object" && !Array.isArray(value),
);

const shape = z.object({
  query: z.string().min(1),
  variables: anyObject.nullish(),
  operationName: z.string().nullish(),
  extensions: anyObject.nullish(),
});

export type OperationRequest = z.infer<typeof shape>;

export function checkRequest(value: unknown): OperationRequest {
  const request = shape.safeParse(value);
  if (request.success) return request.data;
  throw apiError(
    "BAD_REQUEST",
    'A request is an object with the text "query", and optionally the object "variables" and the text "operationName".',
  );
}

export function parseRequestJson(json: string): unknown {
  try {
    return JSON.parse(json.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw apiError("BAD_REQUEST", `The request cannot be read: ${(error as Error).message}`);
  }
}
