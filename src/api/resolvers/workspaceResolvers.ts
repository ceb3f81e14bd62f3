import type { Resolvers } from "../generated/types.js";
import { limits } from "../limits.js";
import { nodeId } from "../nodeIds.js";
import { positionalPage } from "../paging/positionalPage.js";

export const workspaceResolvers: Resolvers = {
  Query: {
    viewer: (_, __, { caller }) => caller,
    workspaces: (_, args, { caller }) => positionalPage(args, 1, () => [caller.workspace], limits.recordPage),
  },
  Workspace: { id: ({ id }) => nodeId("workspace", id) },
  Member: { id: ({ id }) => nodeId("member", id) },
};
