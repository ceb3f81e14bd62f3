import type { Transaction } from "../store/inTransaction.js";
import type { SolveRunRecord } from "../store/saved/SavedRecord.js";
import { WITHOUT_CONTENTS } from "../store/saved/savedTable.js";

/** Reads a run and keeps others from changing it until the transaction ends. */
export async function lockRun(
  tx: Transaction,
  workspaceId: string,
  id: string,
): Promise<SolveRunRecord | null> {
  await tx.$executeRaw`
    SELECT FROM "SolveRun" WHERE id = ${id}::uuid AND "workspaceId" = ${workspaceId}::uuid FOR NO KEY UPDATE`;
  return tx.solveRun.findFirst({ where: { id, workspaceId }, omit: WITHOUT_CONTENTS });
}
