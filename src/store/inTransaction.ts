import type { Prisma, PrismaClient } from "./generated/client.js";

export type Transaction = Prisma.TransactionClient;

/** Prisma's own limits of a few seconds are too short for a large graph or a long history. */
const LIMITS = { maxWait: 60_000, timeout: 600_000 };

export function inTransaction<T>(prisma: PrismaClient, work: (tx: Transaction) => Promise<T>): Promise<T> {
  return prisma.$transaction(work, LIMITS);
}
