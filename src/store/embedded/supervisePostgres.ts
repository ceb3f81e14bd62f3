import { setTimeout } from "node:timers/promises";
import type { Database } from "../openDatabase.js";
import { choosePort } from "./choosePort.js";
import { type Cluster, clusterUrl } from "./Cluster.js";
import type { Binaries } from "./installBinaries.js";
import { launchPostgres, type Settings, stopLeftoverPostgres } from "./launchPostgres.js";
import type { ClusterProcess } from "./spawnOnCluster.js";

const startAttempts = 3;
const retryMs = 250;
const longestRetryMs = 30_000;

/** Runs Postgres until `close`, and starts it again at the same URL if it dies. */
export async function supervisePostgres(
  cluster: Cluster,
  binaries: Binaries,
  settings: Settings,
): Promise<Database> {
  const closing = new AbortController();
  let port: number | undefined;

  async function launch(): Promise<ClusterProcess> {
    await stopLeftoverPostgres(cluster);
    const chosen = port ?? (await choosePort(cluster));
    url = await clusterUrl(cluster, chosen);
    const launched = await launchPostgres(cluster, binaries, { ...settings, port: chosen });
    port = chosen;
    return launched;
  }

  /** A port can be taken at the last moment, and a crashed Postgres's helpers take a moment to go. */
  async function launchWithRetries(attempts: number): Promise<ClusterProcess> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await launch();
      } catch (error) {
        if (attempt === attempts) throw error;
        const delay = Math.min(retryMs * 2 ** (attempt - 1), longestRetryMs);
        await setTimeout(delay, undefined, { signal: closing.signal });
      }
    }
  }

  async function keepRunning(): Promise<void> {
    while (!closing.signal.aborted) {
      await postgres.exited;
      if (!closing.signal.aborted) postgres = await launchWithRetries(Infinity).catch(() => postgres);
    }
    await postgres.stop();
  }

  let url = "";
  let postgres = await launchWithRetries(startAttempts);
  const stopped = keepRunning();
  return {
    url,
    close: async () => {
      closing.abort();
      await postgres.stop();
      await stopped;
    },
  };
}
