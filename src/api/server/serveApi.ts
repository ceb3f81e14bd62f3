import { once } from "node:events";
import type { Server, ServerResponse } from "node:http";
import { setTimeout } from "node:timers/promises";
import type { Response } from "express";
import type { Gateway } from "../gateway/Gateway.js";
import { createApollo } from "../transports/createApollo.js";
import { createApp, type AppOptions } from "../transports/createApp.js";
import { serveWebSocket } from "../transports/serveWebSocket.js";

const GRACE_MS = 5000;

/**
 * Puts the three transports on a server. Returns a function that closes it: requests get a moment to finish,
 * and subscriptions are cut, not completed, so that their clients reconnect.
 */
export async function serveApi(
  server: Server,
  gateway: Gateway,
  options: AppOptions,
): Promise<() => Promise<void>> {
  const apollo = createApollo(gateway.executor);
  await apollo.start();
  const app = createApp(gateway, apollo, options);
  const closeWebSockets = serveWebSocket(server, gateway);
  const responses = new Set<ServerResponse>();

  server.removeAllListeners("request").on("request", (request, response) => {
    responses.add(response.once("close", () => responses.delete(response)));
    app(request, response);
  });

  return async () => {
    server.close();
    const finishing = [...responses].map((response) => {
      if ((response as Response).locals.isStream) response.destroy();
      return once(response, "close");
    });
    const graceOver = setTimeout(GRACE_MS, null, { ref: false });
    await Promise.all([Promise.race([Promise.allSettled(finishing), graceOver]), closeWebSockets(graceOver)]);
    server.closeAllConnections();
    await apollo.stop();
  };
}
