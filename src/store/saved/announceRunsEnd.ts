import { announce } from "../announce.js";
import type { Transaction } from "../inTransaction.js";
import { savedTable, type Where } from "./savedTable.js";

/** Tells the workers and subscribers of runs that are about to be deleted. */
export async function announceRunsEnd(tx: Transaction, workspaceId: string, runs: Where): Promise<void> {
  const where = { ...runs, finishedAt: null };
  const ids = (await savedTable(tx, workspaceId, "solveRun").find({ where })).map(({ id }) => id);
  await announce(tx, "stop", ids);
  await announce(tx, "progress", ids);
}
