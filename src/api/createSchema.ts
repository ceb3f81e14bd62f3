import { readdirSync, readFileSync } from "node:fs";
import { makeExecutableSchema } from "@graphql-tools/schema";
import type { GraphQLSchema } from "graphql";
import { answerResolvers } from "./resolvers/answerResolvers.js";
import { degreeBoundsResolvers } from "./resolvers/degreeBoundsResolvers.js";
import { editResolvers } from "./resolvers/editResolvers.js";
import { graphResolvers } from "./resolvers/graphResolvers.js";
import { historyResolvers } from "./resolvers/historyResolvers.js";
import { importResolvers } from "./resolvers/importResolvers.js";
import { instanceResolvers } from "./resolvers/instanceResolvers.js";
import { nodeResolvers } from "./resolvers/nodeResolvers.js";
import { progressResolvers } from "./resolvers/progressResolvers.js";
import { runResolvers } from "./resolvers/runResolvers.js";
import { terminalSetResolvers } from "./resolvers/terminalSetResolvers.js";
import { workspaceResolvers } from "./resolvers/workspaceResolvers.js";

const SDL_FOLDER = new URL("../../schema/", import.meta.url);

/** No input takes a time, so it needs no parser. */
const DateTime = { serialize: (time: Date): string => time.toISOString() };

export function createSchema(): GraphQLSchema {
  const files = readdirSync(SDL_FOLDER).filter((name) => name.endsWith(".graphql"));
  return makeExecutableSchema({
    typeDefs: files.map((name) => readFileSync(new URL(name, SDL_FOLDER), "utf8")),
    resolvers: [
      { DateTime },
      nodeResolvers,
      workspaceResolvers,
      graphResolvers,
      terminalSetResolvers,
      degreeBoundsResolvers,
      instanceResolvers,
      importResolvers,
      editResolvers,
      runResolvers,
      answerResolvers,
      historyResolvers,
      progressResolvers,
    ],
  });
}
