import type { ApolloServer } from "@apollo/server";
import { expressMiddleware } from "@as-integrations/express5";
import type { RequestHandler, Response } from "express";
import { OperationTypeNode } from "graphql";
import type { Caller } from "../../store/access/authenticate.js";
import type { Context } from "../Context.js";
import { apiError } from "../gateway/apiError.js";
import type { Gateway } from "../gateway/Gateway.js";
import { LARGE_REQUEST_BYTES } from "../gateway/HeavyThreads.js";
import { checkRequest, parseRequestJson } from "../gateway/OperationRequest.js";
import { readRequest } from "./readRequest.js";
import { EVENT_STREAM, sendEvents } from "./sendEvents.js";
import { JSON_TYPES, sendJson } from "./sendJson.js";

/** Operations over HTTP and SSE. A request is authenticated before its body is read. */
export function createGraphQLHandler(gateway: Gateway, apollo: ApolloServer<Context>): RequestHandler {
  const { executor } = gateway;
  const serveWithApollo = expressMiddleware(apollo, {
    context: ({ res }) => Promise.resolve(executor.createContext(res.locals.caller as Caller)),
  });

  async function serveInThread(response: Response, caller: Caller, json: string | Buffer): Promise<void> {
    const result = await gateway.heavyThreads.run({ caller, json });
    sendJson(response, result.hasData ? 200 : 400, result.json);
  }

  return async (request, response, next) => {
    const caller = await gateway.enter(request.headers.authorization);
    const json = await readRequest(request, response, executor.services.limits);
    if (request.accepts(...JSON_TYPES, EVENT_STREAM) === EVENT_STREAM) {
      response.locals.isStream = true;
      return sendEvents(
        response,
        await gateway.run(caller, json).catch((error: unknown) => executor.refuse(error)),
      );
    }
    if (json.length > LARGE_REQUEST_BYTES) return serveInThread(response, caller, json);

    const operation = checkRequest(parseRequestJson(json.toString()));
    const admitted = executor.admit(operation);
    if ("errors" in admitted) return sendJson(response, 400, JSON.stringify(admitted));
    if (admitted.type === OperationTypeNode.SUBSCRIPTION) {
      throw apiError(
        "BAD_REQUEST",
        `A subscription needs a WebSocket, or the header "Accept: ${EVENT_STREAM}".`,
      );
    }
    // Apollo refuses a mutation by GET.
    const isAllowed = request.method === "POST" || admitted.type === OperationTypeNode.QUERY;
    if (admitted.isHeavy && isAllowed) return serveInThread(response, caller, json);
    request.body = operation;
    response.locals.caller = caller;
    return serveWithApollo(request, response, next);
  };
}
