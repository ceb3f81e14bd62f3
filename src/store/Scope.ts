import type { PrismaClient } from "./generated/client.js";

/** One workspace of the database. A function that takes a scope reads and writes nothing outside it. */
export interface Scope {
  readonly prisma: PrismaClient;
  readonly workspaceId: string;
}
