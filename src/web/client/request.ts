import type { DocumentTypeDecoration } from "@graphql-typed-document-node/core";
import { authorization, currentToken, noteAccepted, noteRefused } from "./session.js";

/** The text of a GraphQL operation, with the types that were generated for it. */
export type Operation<Result, Variables> = DocumentTypeDecoration<Result, Variables> & { toString(): string };

export interface Refusal {
  readonly message: string;
  readonly extensions?: { readonly code?: unknown };
}

/** The server understood, and said no. Asking again will not help. */
export class ApiError extends Error {
  constructor(readonly refusals: readonly Refusal[]) {
    super([...new Set(refusals.map(({ message }) => message))].join("\n"));
  }
}

export async function request<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  signal?: AbortSignal,
): Promise<Result> {
  const response = await fetchSignedIn("/graphql", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ query: operation.toString(), variables }),
    signal,
  });
  const { data, errors } = (await response.json()) as { data: Result; errors?: Refusal[] };
  if (errors) throw refused(errors);
  return data;
}

/** Throws unless the answer is a success. */
export async function fetchSignedIn(path: string, init: RequestInit = {}): Promise<Response> {
  const token = currentToken();
  const response = await fetch(path, { ...init, headers: { ...init.headers, ...authorization() } }).catch(
    () => {
      throw new Error("The server cannot be reached. Check that it is running.");
    },
  );
  if (response.ok) {
    noteAccepted(token);
    return response;
  }
  const { errors } = (await response.json().catch(() => ({}))) as { errors?: Refusal[] };
  if (errors && response.status < 500) throw refused(errors);
  throw new Error(errors?.[0].message ?? `The server answered with status ${response.status}.`);
}

/** A token that no longer counts signs the user out. */
export function refused(refusals: readonly Refusal[]): ApiError {
  if (refusals.some(({ extensions }) => extensions?.code === "UNAUTHENTICATED")) noteRefused();
  return new ApiError(refusals);
}

/** A mutation's payload, if it has no user errors. */
export function accepted<Payload extends { userErrors: readonly Refusal[] }>(payload: Payload): Payload {
  if (payload.userErrors.length > 0) throw new ApiError(payload.userErrors);
  return payload;
}
