import { Worker } from "node:worker_threads";
import { emptyBatch, type HistoryBatch, type Outcome, type SolveReport, type SolveTask } from "./messages.js";
import { SolveControl } from "./SolveControl.js";
import { outOfMemory } from "./watchMemory.js";

export interface SolveEnd {
  readonly outcome: Outcome;
  /** The history that was not passed to `store`. */
  readonly lastBatch: HistoryBatch;
}

/** WebAssembly memory never shrinks, so a thread is not kept after a graph of this size. */
const LARGE_GRAPH_BYTES = 4 * 2 ** 20;
/** A thread that ignores a request to stop for this long is ended. HiGHS is deaf while it loads a large model. */
const STOP_GRACE_MS = { usual: 3000, large: 100 };

const isLarge = (task: SolveTask): boolean => task.problem.graph.length >= LARGE_GRAPH_BYTES;

/** Keeps threads warm between solves. There are as many as have been needed at once, and at least one. */
export class SolverThreads {
  readonly #idle = new Set<Worker>();

  constructor(
    private readonly module: URL,
    private readonly memoryMb?: number,
  ) {
    this.#idle.add(this.#spawn());
  }

  /** Calls `store`, which must not reject, for one batch at a time. A thread's death is a FAILED outcome. */
  async solve(
    task: SolveTask,
    stop: AbortSignal,
    store: (batch: HistoryBatch) => Promise<void>,
  ): Promise<SolveEnd> {
    const thread = [...this.#idle].pop() ?? this.#spawn();
    this.#idle.delete(thread);
    const { end, isSound } = await solveIn(thread, task, stop, store);
    if (isSound && !isLarge(task)) {
      this.#idle.add(thread);
    } else {
      void thread.terminate();
      if (this.#idle.size === 0) this.#idle.add(this.#spawn());
    }
    return end;
  }

  /** No solve may be under way. */
  async close(): Promise<void> {
    await Promise.all([...this.#idle].map((thread) => thread.terminate()));
  }

  #spawn(): Worker {
    const thread = new Worker(this.module, { resourceLimits: { maxOldGenerationSizeMb: this.memoryMb } });
    // If an idle thread cannot start, the next solve spawns another and reports its error.
    return thread.on("error", () => this.#idle.delete(thread)).on("exit", () => this.#idle.delete(thread));
  }
}

async function solveIn(
  thread: Worker,
  task: SolveTask,
  stop: AbortSignal,
  store: (batch: HistoryBatch) => Promise<void>,
): Promise<{ end: SolveEnd; isSound: boolean }> {
  const control = new SolveControl();
  const memoryMb = thread.resourceLimits?.maxOldGenerationSizeMb;
  let stored = Promise.resolve();
  let isSound = false;
  let grace: NodeJS.Timeout | undefined;
  let finish: (outcome: Outcome, lastBatch?: HistoryBatch) => void;
  const ended = new Promise<SolveEnd>((resolve) => {
    finish = (outcome, lastBatch = emptyBatch()) => resolve({ outcome, lastBatch });
  });

  function onReport({ batch, outcome }: SolveReport): void {
    if (outcome) {
      isSound = outcome.status !== "FAILED";
      finish(outcome, batch);
    } else {
      stored = stored.then(() => store(batch)).then(() => control.batchStored());
    }
  }
  function onError(error: NodeJS.ErrnoException): void {
    const isOutOfMemory = error.code === "ERR_WORKER_OUT_OF_MEMORY";
    const failure = isOutOfMemory ? outOfMemory(memoryMb) : "The solver's thread crashed.";
    finish({ status: "FAILED", failure, details: error.stack });
  }
  function onExit(code: number): void {
    finish({ status: "FAILED", failure: `The solver's thread exited with status ${code}.` });
  }
  function onStop(): void {
    control.stop();
    const giveUp = (): void => finish({ status: "STOPPED", columns: { lowerBound: control.lowerBound } });
    grace = setTimeout(giveUp, STOP_GRACE_MS[isLarge(task) ? "large" : "usual"]);
  }

  thread.on("message", onReport).on("error", onError).on("exit", onExit);
  if (stop.aborted) onStop();
  else stop.addEventListener("abort", onStop);
  thread.postMessage({ ...task, control: control.memory });

  const end = await ended;
  thread.off("message", onReport).off("error", onError).off("exit", onExit);
  stop.removeEventListener("abort", onStop);
  clearTimeout(grace);
  await stored;
  return { end, isSound };
}
