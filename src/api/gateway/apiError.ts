import { GraphQLError } from "graphql";

export type ErrorCode =
  | "BAD_REQUEST"
  | "BAD_USER_INPUT"
  | "FORBIDDEN"
  | "GRAPHQL_PARSE_FAILED"
  | "GRAPHQL_VALIDATION_FAILED"
  | "INTERNAL_SERVER_ERROR"
  | "LIMIT_EXCEEDED"
  | "NOT_FOUND"
  | "RATE_LIMITED"
  | "UNAUTHENTICATED";

/** For a refusal of a whole HTTP request. `retryAfter` is in seconds. */
export interface HttpDetails {
  readonly status?: number;
  readonly retryAfter?: number;
}

/** An error whose message is meant for the caller. The message of any other is withheld. */
export function apiError(code: ErrorCode, message: string, http?: HttpDetails): GraphQLError {
  return new GraphQLError(message, { extensions: { code, ...http } });
}
