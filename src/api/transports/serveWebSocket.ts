import type { Server } from "node:http";
import { CloseCode } from "graphql-ws";
import { useServer } from "graphql-ws/use/ws";
import { WebSocketServer } from "ws";
import type { Caller } from "../Context.js";
import { createExecutor } from "../gateway/createExecutor.js";
import { TOKEN_REQUIRED, type Gateway } from "../gateway/createGateway.js";
import { prepareOperation } from "../gateway/prepareOperation.js";
import { limits } from "../limits.js";

const GOING_AWAY = 1001;
const TRY_AGAIN_LATER = 1013;
const CLOSE_TIMEOUT_MS = 1000;

/** Serves the graphql-ws protocol at /graphql. Returns a function that tells the clients to reconnect. */
export function serveWebSocket(server: Server, gateway: Gateway): () => Promise<void> {
  const sockets = new WebSocketServer({ noServer: true, path: "/graphql", maxPayload: limits.requestBytes });
  const callers = new WeakMap<object, Caller>();

  server.on("upgrade", (request, stream, head) => {
    sockets.handleUpgrade(request, stream, head, (socket) => {
      stream.on("data", () => {
        if (!callers.has(socket) && request.socket.bytesRead > limits.anonymousBytes) socket.terminate();
      });
      sockets.emit("connection", socket, request);
      // A client's broken frame closes its socket. The library would also print it as a fault of ours.
      socket.removeAllListeners("error").on("error", (err) => gateway.log.debug({ err }, "Bad frame"));
    });
  });

  useServer(
    {
      ...createExecutor(gateway),
      isProd: true,
      async onConnect({ connectionParams, extra: { socket, request } }) {
        const authorization =
          connectionParams?.authorization ?? connectionParams?.Authorization ?? request.headers.authorization;
        try {
          const caller = await gateway.authenticate(authorization);
          if (caller) callers.set(socket, caller);
          else socket.close(CloseCode.Forbidden, TOKEN_REQUIRED);
        } catch (error) {
          socket.close(TRY_AGAIN_LATER, gateway.presentError(error).message);
        }
        return callers.has(socket);
      },
      onSubscribe: ({ extra }, _, operation) =>
        prepareOperation(gateway, callers.get(extra.socket)!, operation),
    },
    sockets,
  );

  return async () => {
    for (const socket of sockets.clients) socket.close(GOING_AWAY, "The server is stopping.");
    const terminate = (): void => sockets.clients.forEach((socket) => socket.terminate());
    const impatience = setTimeout(terminate, CLOSE_TIMEOUT_MS);
    await new Promise((resolve) => sockets.close(resolve));
    clearTimeout(impatience);
  };
}
