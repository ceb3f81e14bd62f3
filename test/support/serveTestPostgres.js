import { once } from "node:events";
import { createServer } from "node:http";

/**
 * Jest's global setup. One Postgres serves the whole run. It starts when a test first asks for its URL, so
 * runs that need no database pay nothing.
 */
export default async function serveTestPostgres() {
  let started;
  const server = createServer(async (_, response) => {
    // A kept connection could time out just as a busy test reuses it.
    response.setHeader("connection", "close");
    try {
      started ??= import("../../scripts/startScratchPostgres.js").then((it) => it.startScratchPostgres());
      response.end((await started).url);
    } catch (error) {
      response.writeHead(500).end(String(error));
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  process.env.TEST_POSTGRES_STARTER = `http://127.0.0.1:${server.address().port}`;
  globalThis.stopTestPostgres = async () => {
    server.close().closeAllConnections();
    const postgres = await started?.catch(() => undefined);
    await postgres?.close();
  };
}
