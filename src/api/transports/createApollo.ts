import { ApolloServer, type ApolloServerPlugin } from "@apollo/server";
import * as disabled from "@apollo/server/plugin/disabled";
import { GraphQLError, OperationTypeNode } from "graphql";
import type { Context } from "../Context.js";
import type { Gateway } from "../gateway/createGateway.js";

/** Queries and mutations over plain HTTP. It behaves the same whatever NODE_ENV and APOLLO_* say. */
export function createApollo(gateway: Gateway): ApolloServer<Context> {
  return new ApolloServer<Context>({
    schema: gateway.schema,
    validationRules: [...gateway.validationRules],
    formatError: (_, error) => gateway.presentError(error).toJSON(),
    logger: gateway.log,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    persistedQueries: false,
    stopOnTerminationSignals: false,
    // A page on another site cannot send the token, so there is no request to forge.
    csrfPrevention: false,
    plugins: [
      refuseSubscriptions,
      disabled.ApolloServerPluginCacheControlDisabled(),
      disabled.ApolloServerPluginInlineTraceDisabled(),
      disabled.ApolloServerPluginLandingPageDisabled(),
      disabled.ApolloServerPluginSchemaReportingDisabled(),
      disabled.ApolloServerPluginUsageReportingDisabled(),
    ],
  });
}

const refuseSubscriptions: ApolloServerPlugin<Context> = {
  requestDidStart: () =>
    Promise.resolve({
      didResolveOperation({ operation }) {
        if (operation?.operation !== OperationTypeNode.SUBSCRIPTION) return Promise.resolve();
        const message = 'A subscription needs a WebSocket, or the header "Accept: text/event-stream".';
        throw new GraphQLError(message, { extensions: { code: "BAD_REQUEST", http: { status: 400 } } });
      },
    }),
};
