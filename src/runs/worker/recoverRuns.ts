import { Prisma, type PrismaClient } from "../../store/generated/client.js";
import { SOLVE_TASK } from "../enqueueRun.js";
import { isDead } from "./presence.js";
import { requeueRun, type AttemptKey } from "./requeueRun.js";

/**
 * Returns to the queue what dead workers held, and any run of this worker's that it no longer has in hand
 * because its attempt could not reach the database. Any number of workers may do this at once.
 */
export async function recoverRuns(
  prisma: PrismaClient,
  ownId: string,
  isInHand: (runId: string) => boolean,
): Promise<void> {
  // Left alone, the queue would keep a dead worker's jobs locked for four hours.
  await prisma.$executeRaw`
    WITH holder AS MATERIALIZED (
      SELECT DISTINCT locked_by AS id FROM graphile_worker.jobs
      WHERE task_identifier = ${SOLVE_TASK} AND locked_by <> ${ownId}
    )
    SELECT graphile_worker.force_unlock_workers(ARRAY[id]) FROM holder WHERE ${isDead(Prisma.sql`id`)}`;

  const suspects = await prisma.$queryRaw<(AttemptKey & { workerId: string })[]>`
    WITH running AS MATERIALIZED (
      SELECT id, "workspaceId", attempt, "workerId" FROM "SolveRun" WHERE status = 'RUNNING'
    )
    SELECT * FROM running WHERE "workerId" = ${ownId} OR ${isDead(Prisma.sql`"workerId"`)}`;
  for (const run of suspects) {
    if (run.workerId !== ownId) await requeueRun(prisma, run, "WORKER_LOST");
    else if (!isInHand(run.id)) await requeueRun(prisma, run, "WRITE_FAILED");
  }
}
