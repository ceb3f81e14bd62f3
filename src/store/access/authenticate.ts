import type { Member, PrismaClient, Workspace } from "../generated/client.js";
import { hashToken } from "./hashToken.js";

export type WorkspaceRecord = Workspace;
export type MemberRecord = Member & { readonly workspace: WorkspaceRecord };

/** The member whose token this is, or null. */
export function authenticate(prisma: PrismaClient, token: string): Promise<MemberRecord | null> {
  return prisma.member.findFirst({
    where: { tokens: { some: { hash: hashToken(token) } } },
    include: { workspace: true },
  });
}
