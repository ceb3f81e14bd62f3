import type { PrismaClient } from "../../store/generated/client.js";
import { inTransaction } from "../../store/inTransaction.js";
import type { SolveRunRecord } from "../../store/saved/SavedRecord.js";
import { advanceRun } from "../advanceRun.js";
import { enqueueRun } from "../enqueueRun.js";
import { finishingStep } from "../finishingStep.js";
import { lockRun } from "../lockRun.js";

export type AttemptKey = Pick<SolveRunRecord, "id" | "workspaceId" | "attempt">;

const CAUSES = {
  SHUTDOWN: "The worker was shut down.",
  WORKER_LOST: "The worker died or lost its connection to the database.",
  WRITE_FAILED: "The worker could not store the run's progress.",
};

/** Keeps a run that brings its worker down from doing so for ever. */
export const MAX_LOST_ATTEMPTS = 5;

/**
 * Ends an unfinished attempt, if it is still the run's latest: discards its history and queues the run again.
 * A run that was to be cancelled, or has lost too many attempts, finishes instead and keeps its history.
 */
export function requeueRun(
  prisma: PrismaClient,
  { id, workspaceId, attempt }: AttemptKey,
  cause: keyof typeof CAUSES,
): Promise<void> {
  return inTransaction(prisma, async (tx) => {
    const run = await lockRun(tx, workspaceId, id);
    if (run?.status !== "RUNNING" || run.attempt !== attempt) return;
    const where = { id, status: run.status };
    const lostAttempts = run.lostAttempts + (cause === "SHUTDOWN" ? 0 : 1);

    if (run.cancelRequested) {
      await advanceRun(tx, where, finishingStep({ status: "CANCELLED", lowerBound: run.lowerBound }));
    } else if (lostAttempts >= MAX_LOST_ATTEMPTS) {
      const failure = `${CAUSES[cause]} The run was given up after ${lostAttempts} lost attempts.`;
      await advanceRun(tx, where, finishingStep({ status: "FAILED", failure }));
    } else {
      const unstarted = {
        workerId: null,
        startedAt: null,
        lowerBound: null,
        iterationCount: 0,
        roundCount: 0,
      };
      await advanceRun(tx, where, {
        changes: { status: "QUEUED", lostAttempts, ...unstarted },
        events: [{ kind: "RESTARTED", status: "QUEUED", message: `${CAUSES[cause]} The run starts again.` }],
      });
      await tx.iteration.deleteMany({ where: { runId: id } });
      await tx.round.deleteMany({ where: { runId: id } });
      await enqueueRun(tx, id);
    }
  });
}
