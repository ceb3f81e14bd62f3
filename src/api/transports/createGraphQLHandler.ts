import type { ApolloServer } from "@apollo/server";
import { expressMiddleware } from "@as-integrations/express5";
import type { Request, RequestHandler, Response } from "express";
import { OperationTypeNode } from "graphql";
import type { Caller } from "../../store/access/authenticate.js";
import type { Context } from "../Context.js";
import { apiError } from "../gateway/apiError.js";
import type { Gateway, Plan } from "../gateway/Gateway.js";
import { readRequest } from "./readRequest.js";
import { EVENT_STREAM, sendEvents } from "./sendEvents.js";
import { JSON_TYPES, sendJson } from "./sendJson.js";

/** A body that took longer than this to arrive may have outlived its token. */
const SLOW_BODY_MS = 20;

/** Operations over HTTP and SSE. A request is authenticated before its body is read. */
export function createGraphQLHandler(gateway: Gateway, apollo: ApolloServer<Context>): RequestHandler {
  const { executor } = gateway;
  const serveWithApollo = expressMiddleware(apollo, {
    context: ({ res }) => Promise.resolve(executor.createContext(res.locals.caller as Caller)),
  });

  async function receive(request: Request, response: Response): Promise<{ caller: Caller; plan: Plan }> {
    const { authorization } = request.headers;
    const entered = await gateway.enter(authorization);
    const enteredAt = performance.now();
    const json = await readRequest(request, response, executor.services.limits);
    const caller =
      performance.now() - enteredAt < SLOW_BODY_MS ? entered : await gateway.identify(authorization);
    const plan = gateway.plan(json);
    if (request.method === "GET" && plan.admitted?.type === OperationTypeNode.MUTATION) {
      response.setHeader("Allow", "POST");
      throw apiError("BAD_REQUEST", "Send a mutation with POST.", { status: 405 });
    }
    return { caller, plan };
  }

  return async (request, response, next) => {
    const { caller, plan } = await receive(request, response);
    const { admitted } = plan;
    const isSubscription = admitted?.type === OperationTypeNode.SUBSCRIPTION;
    if (request.accepts(...JSON_TYPES, EVENT_STREAM) === EVENT_STREAM) {
      response.locals.isStream = isSubscription;
      return sendEvents(
        response,
        await gateway.run(caller, plan).catch((error: unknown) => executor.refuse(error)),
      );
    }
    if (isSubscription) {
      throw apiError(
        "BAD_REQUEST",
        `A subscription needs a WebSocket, or the header "Accept: ${EVENT_STREAM}".`,
      );
    }
    if (admitted?.weight === "light") {
      request.body = admitted.request;
      response.locals.caller = caller;
      return serveWithApollo(request, response, next);
    }
    const result = await gateway.answer(caller, plan);
    if ("json" in result) return sendJson(response, result.hasData ? 200 : 400, result.json);
    return sendJson(response, "data" in result ? 200 : 400, JSON.stringify(result));
  };
}
