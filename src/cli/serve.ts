import type { Command } from "commander";
import type { RunningServer } from "../api/server/startServer.js";
import { EXIT_STATUS } from "./exitStatus.js";
import { print, printError } from "./print.js";

const STOP_DEADLINE_MS = 30_000;

const SETTINGS_HELP = `
Environment:
  HOST, PORT         where to listen (default: 127.0.0.1, 4000; port 0 takes a free one)
  DATABASE_URL       an existing Postgres (default: the embedded one)
  TJOIN_DATA_DIR     the embedded database's folder (default: your data folder)
  TJOIN_ADMIN_TOKEN  the administrator's token (default: generated at first start)
  TJOIN_CONCURRENCY  how many runs to solve at once (default: 2 to 4, by the cores)
  TJOIN_LOG_LEVEL    debug, info, warn, error or silent (default: info)`;

export function registerServe(program: Command): void {
  program
    .command("serve")
    .description("serve the GraphQL API, and solve its runs")
    .addHelpText("after", SETTINGS_HELP)
    .action(serve);
}

async function serve(): Promise<void> {
  // Loaded only now, so that the other commands load neither Prisma nor Apollo.
  const { readSettings } = await import("../api/server/readSettings.js");
  const settings = readSettings(process.env);
  const { startServer } = await import("../api/server/startServer.js");

  const stopRequested = stopSignal();
  const server = await startServer(settings);
  print(`tjoin is ready at ${server.url}/graphql`, ...describeToken(server, settings.TJOIN_ADMIN_TOKEN));
  await stopRequested;
  await server.stop();
}

function describeToken({ administrator }: RunningServer, chosenToken: string | undefined): string[] {
  if (chosenToken) return ["The administrator's token is the one in TJOIN_ADMIN_TOKEN."];
  if (administrator.token === null) {
    return ["The administrator's token is unchanged. If it is lost, set TJOIN_ADMIN_TOKEN to a new one."];
  }
  return [
    `Administrator's token: ${administrator.token}`,
    'Keep it: it is shown only this once. Send it as "Authorization: Bearer TOKEN".',
  ];
}

/** A repeated signal changes nothing: under npm, one Ctrl-C arrives twice. */
function stopSignal(): Promise<void> {
  return new Promise<void>((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => resolve());
  }).then(() => void setTimeout(giveUp, STOP_DEADLINE_MS).unref());
}

function giveUp(): void {
  printError(`The server did not stop within ${STOP_DEADLINE_MS / 1000} s, so it was ended.`);
  process.exit(EXIT_STATUS.failure);
}
