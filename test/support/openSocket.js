import { once } from "node:events";
import WebSocket from "ws";

/** A bare WebSocket whose token has been accepted, for a client that does what no library would. */
export async function openSocket({ url, headers }) {
  const socket = new WebSocket(`${url.replace("http", "ws")}/graphql`, "graphql-transport-ws");
  await once(socket, "open");
  socket.send(JSON.stringify({ type: "connection_init", payload: headers }));
  await once(socket, "message");
  return socket;
}
