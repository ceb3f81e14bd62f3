import type { IncomingMessage, Server } from "node:http";
import { setImmediate } from "node:timers/promises";
import { GraphQLError, parse, type ExecutionArgs, type ExecutionResult } from "graphql";
import { CloseCode, type Context as Connection, type SubscribePayload } from "graphql-ws";
import { useServer, type Extra } from "graphql-ws/use/ws";
import { WebSocket, WebSocketServer } from "ws";
import type { Gateway, Result } from "../gateway/Gateway.js";
import type { ResultStream } from "../gateway/Subscriptions.js";
import { describeRequestLimit, type Limits } from "../limits/Limits.js";
import { SocketOperations } from "./SocketOperations.js";

const GOING_AWAY = 1001;
const TOO_LARGE = 1009;
const TRY_AGAIN_LATER = 1013;
const CLOSE_TIMEOUT_MS = 1000;

/** The gateway runs each operation itself. The library is given this one to "execute", with the outcome as its root. */
const STAND_IN = parse("{ __typename }");

type Client = Connection<Record<string, unknown> | undefined, Extra>;

/** Serves the graphql-ws protocol at /graphql. Returns a function that tells the clients to reconnect. */
export function serveWebSocket(
  server: Server,
  gateway: Gateway,
): (graceOver: Promise<unknown>) => Promise<void> {
  const { executor } = gateway;
  const { limits, log } = executor.services;
  const sockets = new WebSocketServer({
    noServer: true,
    path: "/graphql",
    maxPayload: limits.requestBytes,
    WebSocket: namingTheLimit(limits),
  });
  const accepted = new WeakMap<WebSocket, SocketOperations>();

  server.on("upgrade", (request, stream, head) => {
    sockets.handleUpgrade(request, stream, head, (socket) => {
      limitInput(socket, request, () => (accepted.has(socket) ? Infinity : limits.anonymousBytes));
      sockets.emit("connection", socket, request);
      // A client's broken frame closes its socket. The library would also print it as a fault of ours.
      socket.removeAllListeners("error").on("error", (err) => log.debug({ err }, "Bad frame"));
    });
  });

  async function onConnect(client: Client): Promise<boolean> {
    const { socket } = client.extra;
    try {
      await gateway.identify(authorizationOf(client));
      const operations = new SocketOperations();
      accepted.set(
        socket.once("close", () => operations.endAll()),
        operations,
      );
    } catch (thrown) {
      const { message, extensions } = executor.present(thrown);
      socket.close(extensions.code === "UNAUTHENTICATED" ? CloseCode.Forbidden : TRY_AGAIN_LATER, message);
    }
    return accepted.has(socket);
  }

  // The token is checked for each operation, since it may have been revoked while the socket was open.
  async function onSubscribe(
    client: Client,
    id: string,
    request: SubscribePayload,
  ): Promise<ExecutionArgs | GraphQLError[]> {
    const starting = gateway
      .enter(authorizationOf(client))
      .then((caller) => gateway.run(caller, gateway.plan(JSON.stringify(request))))
      .catch((error: unknown) => executor.refuse(error));
    const outcome = await accepted.get(client.extra.socket)!.start(id, starting);
    const rootValue = Symbol.asyncIterator in outcome ? outcome : withErrorObjects(outcome);
    if (Symbol.asyncIterator in rootValue || "data" in rootValue) {
      return { schema: executor.schema, document: STAND_IN, rootValue };
    }
    return [...rootValue.errors!];
  }

  const execute = ({ rootValue }: ExecutionArgs): ExecutionResult | ResultStream =>
    rootValue as ExecutionResult;
  const onComplete = ({ extra }: Client, id: string): void => accepted.get(extra.socket)?.end(id);
  useServer({ isProd: true, onConnect, onSubscribe, onComplete, execute }, sockets);

  return async (graceOver) => {
    const closing = [...sockets.clients].map(async (socket) => {
      await accepted.get(socket)?.settled();
      // Lets the library send those results.
      await setImmediate();
      socket.close(GOING_AWAY, "The server is stopping.");
    });
    await Promise.race([Promise.all(closing), graceOver]);
    const terminate = (): void => sockets.clients.forEach((socket) => socket.terminate());
    const impatience = setTimeout(terminate, CLOSE_TIMEOUT_MS);
    await new Promise((resolve) => sockets.close(resolve));
    clearTimeout(impatience);
  };
}

function authorizationOf({ connectionParams, extra }: Client): unknown {
  return (
    connectionParams?.authorization ?? connectionParams?.Authorization ?? extra.request.headers.authorization
  );
}

/** The library insists on instances, and a thread's errors are plain. */
function withErrorObjects(result: Result): ExecutionResult {
  const errors = result.errors?.map((error) =>
    error instanceof GraphQLError
      ? error
      : Object.assign(new GraphQLError(error.message), { toJSON: () => error }),
  );
  return { ...result, errors };
}

/** ws closes a socket whose message is too large without saying why. */
function namingTheLimit(limits: Limits): typeof WebSocket {
  return class extends WebSocket {
    override close(code?: number, reason?: string): void {
      super.close(code, reason ?? (code === TOO_LARGE ? describeRequestLimit(limits) : undefined));
    }
  };
}

/** Stops reading from a client that has sent more than it may, or that is not reading its own results. */
function limitInput(
  socket: WebSocket,
  { socket: stream }: IncomingMessage,
  allowedBytes: () => number,
): void {
  stream.on("data", () => {
    if (stream.bytesRead > allowedBytes()) {
      socket.close(
        TOO_LARGE,
        `The limit before a token is accepted is ${allowedBytes()} bytes (TJOIN_MAX_ANONYMOUS_BYTES).`,
      );
      socket.pause();
      setTimeout(() => socket.terminate(), CLOSE_TIMEOUT_MS).unref();
    } else if (stream.writableNeedDrain && !socket.isPaused) {
      socket.pause();
      stream.once("drain", () => socket.resume());
    }
  });
}
