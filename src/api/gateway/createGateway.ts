import type { GraphQLError, GraphQLSchema, ValidationRule } from "graphql";
import type { Logger } from "pino";
import type { RunSignals } from "../../runs/RunSignals.js";
import { authenticate } from "../../store/access/authenticate.js";
import type { PrismaClient } from "../../store/generated/client.js";
import type { Caller, Context } from "../Context.js";
import { createLoaders } from "../createLoaders.js";
import { createSchema } from "../createSchema.js";
import { limits } from "../limits.js";
import type { ErrorCode } from "./apiError.js";
import { depthRule } from "./depthRule.js";
import { presentError } from "./presentError.js";

/** Every rule about who may do what. HTTP, WebSocket and SSE all go through it, and add none of their own. */
export interface Gateway {
  readonly schema: GraphQLSchema;
  /** Besides those of the GraphQL specification. */
  readonly validationRules: readonly ValidationRule[];
  /** The caller that "Bearer TOKEN" stands for, or null. */
  readonly authenticate: (authorization: unknown) => Promise<Caller | null>;
  /** For one operation. */
  readonly createContext: (caller: Caller) => Context;
  readonly presentError: (error: unknown, defaultCode?: ErrorCode) => GraphQLError;
  readonly log: Logger;
}

/** Short enough for the reason in a WebSocket's close frame. */
export const TOKEN_REQUIRED = 'The token is missing or not known. Send the authorization "Bearer TOKEN".';

export function createGateway(prisma: PrismaClient, signals: RunSignals, log: Logger): Gateway {
  return {
    schema: createSchema(),
    validationRules: [depthRule(limits.depth)],
    async authenticate(authorization) {
      const token = typeof authorization === "string" && /^Bearer +(\S+)$/i.exec(authorization.trim())?.[1];
      return token ? authenticate(prisma, token) : null;
    },
    createContext(caller) {
      const scope = { prisma, workspaceId: caller.workspaceId };
      return { caller, scope, signals, load: createLoaders(scope) };
    },
    presentError: (error, defaultCode) => presentError(log, error, defaultCode),
    log,
  };
}
