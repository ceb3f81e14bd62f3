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

const ENGINE_MODULE = new URL("../thread/engineThread.js", import.meta.url);

/** Solves queued runs of every workspace, and restarts those whose worker has died. */
export function startWorker(options: WorkerOptions): Worker {
  const threads = new SolverThreads(options.solverModule ?? ENGINE_MODULE, options.memoryMb);
  const stopping = new AbortController();

  async function work(): Promise<void> {
    while (!stopping.signal.aborted) await workShift({ ...options, threads }, stopping.signal);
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
