import { ApolloServer } from "@apollo/server";
import * as disabled from "@apollo/server/plugin/disabled";
import type { Context } from "../Context.js";
import type { Executor } from "../gateway/Executor.js";

/** Queries and mutations over plain HTTP, once admitted. It behaves the same whatever NODE_ENV and APOLLO_* say. */
export function createApollo(executor: Executor): ApolloServer<Context> {
  return new ApolloServer<Context>({
    schema: executor.schema,
    formatError: (_, error) => executor.present(error).toJSON(),
    logger: executor.services.log,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    persistedQueries: false,
    stopOnTerminationSignals: false,
    // A page on another site cannot send the token, so there is no request to forge.
    csrfPrevention: false,
    plugins: [
      disabled.ApolloServerPluginCacheControlDisabled(),
      disabled.ApolloServerPluginInlineTraceDisabled(),
      disabled.ApolloServerPluginLandingPageDisabled(),
      disabled.ApolloServerPluginSchemaReportingDisabled(),
      disabled.ApolloServerPluginUsageReportingDisabled(),
    ],
  });
}
