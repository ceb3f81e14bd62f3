import type { Context } from "../Context.js";
import type { Resolvers, ResolversParentTypes } from "../generated/types.js";
import { keyOf, kindOf, typeNameOf, type NodeKind } from "../nodeIds.js";

export const nodeResolvers: Resolvers = {
  Query: {
    async node(_, { id }, context) {
      const kind = kindOf(id);
      const record = kind && (await findNode(kind, keyOf(kind, id), context));
      return record && { ...record, __typename: typeNameOf(kind) };
    },
  },
};

async function findNode(
  kind: NodeKind,
  key: string,
  { caller, load }: Context,
): Promise<ResolversParentTypes["Node"] | null> {
  if (kind === "member") return key === caller.id ? caller : null;
  if (kind === "workspace") return key === caller.workspaceId ? caller.workspace : null;
  return load.saved[kind].find(key);
}
