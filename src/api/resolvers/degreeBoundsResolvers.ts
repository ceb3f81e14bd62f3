import { buildBounds } from "../../graph/buildBounds.js";
import { createDegreeBounds } from "../../store/contents/createContents.js";
import type { Resolvers } from "../generated/types.js";
import { creatingSaved } from "../inputs/creating.js";
import { InputCheck } from "../inputs/InputCheck.js";
import { boundsPage } from "../paging/graphPages.js";
import { dependentsField, findField, graphField, listField, savedFields } from "./savedFields.js";

export const degreeBoundsResolvers: Resolvers = {
  Query: { degreeBounds: findField("degreeBounds"), degreeBoundsList: listField("degreeBounds") },

  Mutation: {
    createDegreeBounds: creatingSaved("degreeBounds", async (input, context) => {
      const check = new InputCheck(input, context);
      const { id: graphId, name } = (await check.find("graph", input.graphId)) ?? check.fail();
      const graph = await context.load.graph.get(graphId);
      const bounds = check.finish(check.collect(() => buildBounds(graph, input.bounds, "bounds")));
      return (change) => createDegreeBounds(change, { ...check.labels(name), graphId, bounds });
    }),
  },

  DegreeBounds: {
    ...savedFields("degreeBounds"),
    graph: graphField,
    async bounds({ id, graphId }, args, { load }) {
      const [graph, bounds] = await Promise.all([load.graph.get(graphId), load.bounds.get(id)]);
      return boundsPage(args, graph, bounds);
    },
    instances: dependentsField("degreeBounds", "instance"),
  },
};
