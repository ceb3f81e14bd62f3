import type { Transaction } from "../inTransaction.js";
import { takeTurn } from "../takeTurn.js";
import type { MemberRecord } from "./AccessRecord.js";

/** Every workspace has one, and keeps that one until the transaction ends. */
export async function oldestAdministrator(tx: Transaction, workspaceId: string): Promise<MemberRecord> {
  await takeTurn(tx, `members ${workspaceId}`);
  return tx.member.findFirstOrThrow({
    where: { workspaceId, role: "ADMIN", removedAt: null },
    orderBy: { id: "asc" },
  });
}
