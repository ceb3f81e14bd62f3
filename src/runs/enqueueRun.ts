import type { Transaction } from "../store/inTransaction.js";

export const SOLVE_TASK = "tjoin_solve";

export interface SolvePayload {
  readonly runId: string;
}

/**
 * Goes with every change to QUEUED, in its transaction. A job only asks a worker to look at the run:
 * if the run is gone or no longer QUEUED by then, the job does nothing.
 */
export async function enqueueRun(tx: Transaction, runId: string): Promise<void> {
  const payload: SolvePayload = { runId };
  await tx.$executeRaw`SELECT FROM graphile_worker.add_job(${SOLVE_TASK}, ${JSON.stringify(payload)}::json)`;
}
