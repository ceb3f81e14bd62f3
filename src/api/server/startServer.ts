import { createServer, type RequestListener } from "node:http";
import { pino } from "pino";
import { RunSignals } from "../../runs/RunSignals.js";
import { startWorker } from "../../runs/worker/startWorker.js";
import { ensureAdministrator, type Administrator } from "../../store/access/ensureAdministrator.js";
import { createPrisma } from "../../store/createPrisma.js";
import { openDatabase } from "../../store/openDatabase.js";
import { createGateway } from "../gateway/createGateway.js";
import { listen } from "./listen.js";
import { loadExamples } from "./loadExamples.js";
import type { Settings } from "./readSettings.js";
import { serveApi } from "./serveApi.js";

export interface RunningServer {
  /** Without a path. */
  readonly url: string;
  readonly administrator: Administrator;
  /** Ends the API, returns the runs in hand to the queue, and closes the database. */
  readonly stop: () => Promise<void>;
}

/** Starts the database, the workers and the API. When it fails, it leaves nothing running. */
export async function startServer(settings: Settings): Promise<RunningServer> {
  const log = pino({ level: settings.TJOIN_LOG_LEVEL }, process.stderr);
  const closers: (() => unknown)[] = [];
  async function stop(): Promise<void> {
    for (const close of closers.splice(0).reverse()) {
      await Promise.resolve(close()).catch((err: unknown) => log.error({ err }, "A part failed to stop"));
    }
  }

  try {
    // The port comes first: were it found busy later, the first token would be made and never shown.
    const server = createServer(answerNotReady);
    const url = await listen(server, settings.HOST, settings.PORT);
    closers.push(() => server.close().closeAllConnections());

    const database = await openDatabase({
      databaseUrl: settings.DATABASE_URL,
      dataDir: settings.TJOIN_DATA_DIR,
    });
    const prisma = createPrisma(database.url, log);
    const signals = new RunSignals(database.url, log);
    closers.push(
      database.close,
      () => prisma.$disconnect(),
      () => signals.close(),
    );
    const gateway = createGateway(prisma, signals, log);

    const administrator = await ensureAdministrator(prisma, settings.TJOIN_ADMIN_TOKEN);
    if (administrator.firstStart) {
      const scope = { prisma, workspaceId: administrator.workspaceId };
      await loadExamples(scope).catch((err: unknown) => log.warn({ err }, "The examples were not loaded"));
    }

    const concurrency = settings.TJOIN_CONCURRENCY;
    if (concurrency > 0) {
      const worker = startWorker({ prisma, databaseUrl: database.url, signals, log, concurrency });
      closers.push(() => worker.stop());
    }
    closers.push(await serveApi(server, gateway));
    return { url, administrator, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

const answerNotReady: RequestListener = (_, response) => {
  response.writeHead(503, { "Content-Type": "application/json", "Retry-After": "1" });
  response.end(JSON.stringify({ errors: [{ message: "The server is starting. Try again in a moment." }] }));
};
