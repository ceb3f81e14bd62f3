import { InputError } from "../graph/Problem.js";
import type { ProgressEvent } from "../store/generated/client.js";
import { findSaved } from "../store/saved/findSaved.js";
import { notFound } from "../store/saved/notFound.js";
import type { Scope } from "../store/Scope.js";
import { interruptible } from "./interruptible.js";
import type { RunSignals } from "./RunSignals.js";
import { Wakeup } from "./Wakeup.js";

/** The columns are described in prisma/schema.prisma. `number` is the cursor. */
export type ProgressRecord = ProgressEvent;

/** All that a follower ever holds in memory, however far behind it is. */
const PAGE_SIZE = 500;
/** Signals make following prompt, but it does not depend on them. */
const POLL_MS = 5000;
const RETRY_MS = 500;
const MAX_RETRIES = 120;

/**
 * Gives a run's events after the one numbered `after`, each once and in order, whether they are past or still
 * to come. Ends after the FINISHED event, or without one if the run is deleted. It rides out a minute without
 * the database. Rejects with an `InputError`: `NOT_FOUND` at `runId`, or `INVALID_CURSOR` at `after`.
 */
export async function followRun(
  scope: Scope,
  signals: RunSignals,
  runId: string,
  after = 0,
): Promise<AsyncIterableIterator<ProgressRecord>> {
  const [run] = await findSaved(scope, "solveRun", [runId]);
  if (!run) throw new InputError([notFound("solveRun", "runId")]);
  if (!Number.isInteger(after) || after < 0 || after > run.eventCount) {
    const message =
      "That cursor is not from this run. Pass the cursor of the last event you received, or none.";
    throw new InputError([{ code: "INVALID_CURSOR", message, path: ["after"] }]);
  }

  const wakeup = new Wakeup();
  let isWanted = true;

  async function* pull(): AsyncGenerator<ProgressRecord, undefined> {
    const unwatch = signals.watch("progress", runId, wakeup.wake);
    try {
      for (let cursor = after, retries = 0; isWanted;) {
        let page: ProgressRecord[] | null;
        try {
          page = await readPage(scope, runId, cursor);
          retries = 0;
        } catch (error) {
          if (++retries > MAX_RETRIES) throw error;
          await wakeup.wait(RETRY_MS);
          continue;
        }
        if (!page) return;
        for (const event of page) {
          yield event;
          if (event.kind === "FINISHED") return;
          cursor = event.number;
        }
        if (page.length < PAGE_SIZE) await wakeup.wait(POLL_MS);
      }
    } finally {
      unwatch();
    }
  }

  return interruptible(pull(), () => {
    isWanted = false;
    wakeup.wake();
  });
}

/** Null when no more events will come. */
async function readPage(scope: Scope, runId: string, after: number): Promise<ProgressRecord[] | null> {
  const page = await scope.prisma.progressEvent.findMany({
    where: { runId, number: { gt: after, lte: after + PAGE_SIZE } },
    orderBy: { number: "asc" },
  });
  if (page.length > 0) return page;
  const [run] = await findSaved(scope, "solveRun", [runId]);
  return !run || (run.finishedAt && run.eventCount === after) ? null : [];
}
