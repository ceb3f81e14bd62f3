import type { Request, Response } from "express";
import { createHandler } from "graphql-sse/lib/use/express";
import type { Caller, Context } from "../Context.js";
import { createExecutor } from "../gateway/createExecutor.js";
import type { Gateway } from "../gateway/createGateway.js";
import { prepareOperation } from "../gateway/prepareOperation.js";

export const EVENT_STREAM = "text/event-stream";

/** GraphQL over server-sent events, one operation per connection. */
export function createSseHandler(
  gateway: Gateway,
  callerOf: (response: Response) => Caller,
): (request: Request, response: Response) => Promise<void> {
  const handle = createHandler<Context>({
    ...createExecutor(gateway),
    // Turns off the single-connection mode, whose streams are tied to one process.
    authenticate: () => null,
    onSubscribe(request, operation) {
      const prepared = prepareOperation(gateway, callerOf(request.context.res), operation);
      // The library knows a finished result by its `data` key.
      return Array.isArray(prepared) ? { data: undefined, errors: prepared } : prepared;
    },
    validate: () => [],
  });

  return (request, response) => {
    // The library takes no list of types here.
    request.headers.accept = EVENT_STREAM;
    // Tells nginx to pass each event on at once.
    response.setHeader("X-Accel-Buffering", "no");
    return handle(request, response);
  };
}
