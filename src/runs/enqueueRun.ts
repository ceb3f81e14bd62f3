import type pg from "pg";
import type { Transaction } from "../store/inTransaction.js";

export const SOLVE_TASK = "tjoin_solve";

export interface SolvePayload {
  readonly runId: string;
}

/**
 * Goes with every change to QUEUED, in its transaction. A job only asks a worker to look at the run:
 * if the run is gone or no longer QUEUED by then, the job does nothing. Jobs are taken in order of `since`.
 */
export async function enqueueRun(tx: Transaction, runId: string, since?: Date): Promise<void> {
  const payload = JSON.stringify({ runId } satisfies SolvePayload);
  await tx.$executeRaw`
    SELECT FROM graphile_worker.add_job(${SOLVE_TASK}, ${payload}::json,
      run_at := least(now(), ${since?.toISOString() ?? null}::timestamptz))`;
}

/** For a restored database, since a backup holds runs but not their jobs. */
export async function enqueueQueuedRuns(client: pg.Client): Promise<void> {
  await client.query(
    `SELECT graphile_worker.add_job($1, json_build_object('runId', id)) FROM "SolveRun" WHERE status = 'QUEUED' ORDER BY id`,
    [SOLVE_TASK],
  );
}
