import { randomBytes } from "node:crypto";
import { InputError } from "../../graph/Problem.js";
import type { PrismaClient } from "../generated/client.js";
import { inTransaction } from "../inTransaction.js";
import { hashToken } from "./hashToken.js";

export interface Administrator {
  readonly workspaceId: string;
  /** Whether this call made the workspace. True once per database, however many servers start together. */
  readonly firstStart: boolean;
  /** The token in force. Null when none was chosen and an earlier start made it: only its hash is kept. */
  readonly token: string | null;
}

/**
 * Makes the first workspace and its administrator, unless they exist. A chosen token replaces that
 * administrator's earlier one, which stops working. With none chosen, the earlier one stays.
 */
export async function ensureAdministrator(
  prisma: PrismaClient,
  chosenToken?: string,
): Promise<Administrator> {
  if (chosenToken) assertSendable(chosenToken);
  return inTransaction(prisma, async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended('tjoin administrator', 0))`;
    const initial = await tx.token.findFirst({ where: { isInitial: true }, include: { member: true } });
    if (initial) {
      if (chosenToken) {
        await tx.token.update({ where: { id: initial.id }, data: { hash: hashToken(chosenToken) } });
      }
      return { workspaceId: initial.member.workspaceId, firstStart: false, token: chosenToken || null };
    }
    const token = chosenToken || `tjoin_${randomBytes(24).toString("base64url")}`;
    const { workspaceId } = await tx.member.create({
      data: {
        name: "Administrator",
        role: "ADMIN",
        workspace: { create: { name: "Default" } },
        tokens: { create: { hash: hashToken(token), isInitial: true } },
      },
    });
    return { workspaceId, firstStart: true, token };
  });
}

function assertSendable(token: string): void {
  if (/^[!-~]+$/.test(token)) return;
  const message =
    "The administrator's token cannot be sent in an Authorization header. " +
    "Set TJOIN_ADMIN_TOKEN to ASCII letters, digits and punctuation, with no spaces.";
  throw new InputError([{ code: "INVALID_TOKEN", message, path: ["TJOIN_ADMIN_TOKEN"] }]);
}
