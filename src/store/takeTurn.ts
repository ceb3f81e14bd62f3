import type { Transaction } from "./inTransaction.js";

/** Waits for every other transaction that took a turn under this name, and holds off the next until this one ends. */
export async function takeTurn(tx: Transaction, name: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`tjoin ${name}`}, 0))`;
}
