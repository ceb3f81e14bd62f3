import { setTimeout } from "node:timers/promises";
import { SolverThreads } from "../thread/SolverThreads.js";
import type { AttemptContext } from "./Attempt.js";
import { workShift } from "./workShift.js";

export interface WorkerOptions extends Omit<AttemptContext, "threads"> {
  readonly databaseUrl: string;
  /** How many runs to solve at once, each in a thread. At least 1. */
  readonly concurrency: number;
  /** What one solve may use. */
  readonly memoryMb?: number;
  /** The module that each thread runs. It must call `serveSolves`. */
  readonly solverModule?: URL;
}

export interface Worker {
  /** Stops the runs in hand and returns them to the queue. Call it before closing `signals` and `prisma`. */
  stop(): Promise<void>;
}

const PAUSE_MS = 500;
const ENGINE_MODULE = new URL("../thread/engineThread.js", import.meta.url);

/** Solves queued runs of every workspace, and restarts those whose worker has died. */
export function startWorker(options: WorkerOptions): Worker {
  const threads = new SolverThreads(options.solverModule ?? ENGINE_MODULE, options.memoryMb);
  const stopping = new AbortController();

  async function work(): Promise<void> {
    const { signal } = stopping;
    while (!signal.aborted) {
      // The queue would wait up to two minutes between its own tries.
      const isReachable = await options.prisma.$executeRaw`SELECT`.then(
        () => true,
        () => false,
      );
      if (isReachable && !signal.aborted) await workShift({ ...options, threads }, signal);
      await setTimeout(PAUSE_MS, null, { signal }).catch(() => {});
    }
    await threads.close();
  }

  const working = work();
  return {
    stop() {
      stopping.abort();
      return working;
    },
  };
}
