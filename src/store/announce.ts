import type { Transaction } from "./inTransaction.js";

/** The NOTIFY channels. A payload is a run's id, and means only that the run is worth reading again. */
export const CHANNELS = { progress: "tjoin_run_progress", stop: "tjoin_run_stop" } as const;

export type Topic = keyof typeof CHANNELS;

/** Postgres delivers these when the transaction commits, so nothing is announced before it is stored. */
export async function announce(tx: Transaction, topic: Topic, runIds: readonly string[]): Promise<void> {
  await tx.$executeRaw`SELECT pg_notify(${CHANNELS[topic]}, id) FROM unnest(${runIds}::text[]) AS id`;
}
