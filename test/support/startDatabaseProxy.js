import { once } from "node:events";
import { connect, createServer } from "node:net";

/** Stands between a process and Postgres, and counts the statements that pass. */
export async function startDatabaseProxy(databaseUrl) {
  const url = new URL(databaseUrl);
  const { hostname, port } = url;
  const proxy = { statements: 0 };
  const server = createServer((client) => {
    const postgres = connect(port, hostname);
    for (const [from, to] of [
      [client, postgres],
      [postgres, client],
    ]) {
      from.on("error", () => {}).on("close", () => to.destroy());
      from.setNoDelay().pipe(to);
    }
    // Every message has a type byte and a length, except that the first has no type.
    let pending = Buffer.from(" ");
    client.on("data", (chunk) => {
      pending = Buffer.concat([pending, chunk]);
      while (pending.length >= 5 && pending.length > pending.readInt32BE(1)) {
        if ("QE".includes(String.fromCharCode(pending[0]))) proxy.statements++;
        pending = pending.subarray(1 + pending.readInt32BE(1));
      }
    });
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  url.port = server.address().port;
  return Object.assign(proxy, { url: url.href });
}
