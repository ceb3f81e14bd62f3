import { once } from "node:events";
import { createServer } from "node:http";
import { queryOnce } from "./queryOnce.js";
import { ADMIN_TOKEN } from "./sharedUrl.js";
import { startProcess } from "./startProcess.js";

/**
 * Jest's global setup. One Postgres and one `tjoin serve` are there for the whole run. Each starts when a test
 * first asks for its URL, so runs that need neither pay nothing.
 */
export default async function serveSharedParts() {
  let postgres, server;
  const parts = {
    postgres: () =>
      (postgres ??= import("../../scripts/startScratchPostgres.js").then((it) => it.startScratchPostgres())),
    server: () => (server ??= parts.postgres().then(startServer)),
  };
  const starter = createServer(async (request, response) => {
    // A kept connection could time out just as a busy test reuses it.
    response.setHeader("connection", "close");
    try {
      response.end((await parts[request.url.slice(1)]()).url);
    } catch (error) {
      response.writeHead(500).end(String(error));
    }
  });
  await once(starter.listen(0, "127.0.0.1"), "listening");
  process.env.TEST_PARTS_STARTER = `http://127.0.0.1:${starter.address().port}`;
  globalThis.stopSharedParts = async () => {
    starter.close().closeAllConnections();
    await (await server?.catch(() => undefined))?.stop();
    await (await postgres?.catch(() => undefined))?.close();
  };
}

async function startServer({ url }) {
  await queryOnce(url, "CREATE DATABASE shared");
  const DATABASE_URL = Object.assign(new URL(url), { pathname: "shared" }).href;
  return startProcess("serve", { DATABASE_URL, TJOIN_ADMIN_TOKEN: ADMIN_TOKEN }).ready;
}
