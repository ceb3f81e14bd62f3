import { InputError } from "../graph/Problem.js";
import type { Change } from "../store/inChange.js";
import { takeTurn } from "../store/takeTurn.js";

/** Makes sure that the workspace's queue can take `count` more runs, and keeps that room until the change ends. */
export async function reserveQueue({ tx, workspaceId }: Change, count: number, limit: number): Promise<void> {
  await takeTurn(tx, `queue ${workspaceId}`);
  const queued = await tx.solveRun.count({ where: { workspaceId, status: "QUEUED" } });
  if (queued + count <= limit) return;
  const message =
    `The workspace has ${queued} queued runs, and ${count} more would pass the limit of ${limit} ` +
    "(TJOIN_MAX_QUEUED_RUNS). Wait for some to start, or cancel some.";
  throw new InputError([{ code: "QUEUE_FULL", message, path: [] }]);
}
