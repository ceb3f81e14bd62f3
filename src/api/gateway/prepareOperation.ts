import { getOperationAST, parse, specifiedRules, validate } from "graphql";
import type { DocumentNode, ExecutionArgs, GraphQLError } from "graphql";
import type { Caller, Context } from "../Context.js";
import { apiError } from "./apiError.js";
import type { Gateway } from "./createGateway.js";

export interface OperationRequest {
  readonly query: string;
  readonly variables?: Record<string, unknown> | null;
  readonly operationName?: string | null;
}

/** Parses and validates for the streaming transports, as Apollo does for plain HTTP. */
export function prepareOperation(
  gateway: Gateway,
  caller: Caller,
  { query, variables, operationName }: OperationRequest,
): (ExecutionArgs & { contextValue: Context }) | GraphQLError[] {
  let document: DocumentNode;
  try {
    document = parse(query);
  } catch (error) {
    return [gateway.presentError(error, "GRAPHQL_PARSE_FAILED")];
  }
  const { schema } = gateway;
  const errors = validate(schema, document, [...specifiedRules, ...gateway.validationRules]);
  if (errors.length > 0)
    return errors.map((error) => gateway.presentError(error, "GRAPHQL_VALIDATION_FAILED"));
  if (!getOperationAST(document, operationName)) {
    return [apiError("BAD_REQUEST", "Set operationName to the name of one of the document's operations.")];
  }
  const contextValue = gateway.createContext(caller);
  return { schema, document, operationName, variableValues: variables, contextValue };
}
