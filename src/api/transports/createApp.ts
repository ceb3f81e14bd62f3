import type { ApolloServer } from "@apollo/server";
import { expressMiddleware } from "@as-integrations/express5";
import express, { type ErrorRequestHandler, type Express, type RequestHandler, type Response } from "express";
import type { GraphQLError } from "graphql";
import type { Caller, Context } from "../Context.js";
import { apiError } from "../gateway/apiError.js";
import { TOKEN_REQUIRED, type Gateway } from "../gateway/createGateway.js";
import { limits } from "../limits.js";
import { createSseHandler, EVENT_STREAM } from "./createSseHandler.js";

/** Everything served over HTTP. A request is authenticated before its body is read. */
export function createApp(gateway: Gateway, apollo: ApolloServer<Context>): Express {
  const callerOf = (response: Response): Caller => response.locals.caller as Caller;
  const serveStream = createSseHandler(gateway, callerOf);
  const serveJson = expressMiddleware(apollo, {
    context: ({ res }) => Promise.resolve(gateway.createContext(callerOf(res))),
  });

  const authenticate: RequestHandler = async (request, response, next) => {
    response.locals.caller = await gateway.authenticate(request.headers.authorization);
    if (callerOf(response)) return next();
    refuse(
      response.setHeader("WWW-Authenticate", "Bearer"),
      401,
      apiError("UNAUTHENTICATED", TOKEN_REQUIRED),
    );
  };

  const serveGraphQL: RequestHandler = (request, response, next) => {
    if (request.method === "POST" && request.body === undefined) {
      const message = 'Send the operation as JSON, with the header "Content-Type: application/json".';
      return refuse(response, 415, apiError("BAD_REQUEST", message));
    }
    const wanted = request.accepts("application/json", "application/graphql-response+json", EVENT_STREAM);
    return wanted === EVENT_STREAM ? serveStream(request, response) : serveJson(request, response, next);
  };

  // Express knows an error handler by its four parameters.
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  const handleError: ErrorRequestHandler = (error: unknown, _request, response, _next) => {
    if (response.headersSent) return void response.destroy();
    if (!isClientError(error)) return refuse(response, 500, gateway.presentError(error));
    const message =
      error.status === 413
        ? `The request is larger than the limit of ${limits.requestBytes / 2 ** 20} MiB.`
        : `The request cannot be read: ${error.message}`;
    refuse(response, error.status, apiError("BAD_REQUEST", message));
  };

  return express()
    .disable("x-powered-by")
    .disable("etag")
    .get("/healthz", (_, response) => void response.json({ status: "ok" }))
    .all("/graphql", authenticate, express.json({ limit: limits.requestBytes }), serveGraphQL)
    .use((_, response) => refuse(response, 404, apiError("NOT_FOUND", "The API is at /graphql.")))
    .use(handleError);
}

function refuse(response: Response, status: number, error: GraphQLError): void {
  response.status(status).json({ errors: [error] });
}

/** Express marks the errors that a request caused, such as malformed JSON, with `expose`. */
function isClientError(error: unknown): error is Error & { status: number } {
  return typeof error === "object" && error !== null && "expose" in error && error.expose === true;
}
