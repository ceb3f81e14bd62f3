import { listTokens } from "../../store/access/readAccess.js";
import { createToken, revokeToken } from "../../store/access/tokens.js";
import type { CreateTokenInput, Resolvers } from "../generated/types.js";
import { checkWorkspace } from "../inputs/checkWorkspace.js";
import { creating } from "../inputs/creating.js";
import { InputCheck } from "../inputs/InputCheck.js";
import { withUserErrors } from "../inputs/withUserErrors.js";
import { keyOf, nodeId } from "../nodeIds.js";
import { pageById } from "../paging/pageById.js";

export const tokenResolvers: Resolvers = {
  Query: {
    tokens(_, args, context) {
      checkWorkspace(args, context);
      const memberId = args.memberId == null ? undefined : keyOf("member", args.memberId);
      return pageById(args, listTokens(context.scope, memberId));
    },
  },

  Mutation: {
    createToken: creating(
      (input: CreateTokenInput, context) => {
        const check = new InputCheck(input, context);
        check.checkExpiry(input.expiresAt, "expiresAt");
        check.throwIfAny();
        const memberId = input.memberId == null ? context.caller.memberId : keyOf("member", input.memberId);
        return async (change) => {
          const { token, secret } = await createToken(change, {
            ...input,
            name: input.name ?? "Token",
            memberId,
          });
          return { tokenId: token.id, secret };
        };
      },
      async ({ tokenId, secret }, { load }) => ({ token: await load.token.get(tokenId), secret }),
    ),
    revokeToken: withUserErrors(async ({ id }, { scope }) => ({
      token: await revokeToken(scope, keyOf("token", id)),
    })),
  },

  Token: {
    id: ({ id }) => nodeId("token", id),
    member: ({ memberId }, _, { load }) => load.member.get(memberId),
    createdBy: ({ createdById }, _, { load }) => (createdById === null ? null : load.member.get(createdById)),
  },
};
