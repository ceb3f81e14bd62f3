import { quote } from "../../graph/quote.js";
import { createInstance } from "../../store/contents/createInstance.js";
import { NOUNS } from "../../store/saved/notFound.js";
import type { Resolvers } from "../generated/types.js";
import { InputCheck } from "../inputs/InputCheck.js";
import { withUserErrors } from "../inputs/withUserErrors.js";
import type { GraphModel } from "../models.js";
import { dependentsField, findField, graphField, listField, savedFields } from "./savedFields.js";

export const instanceResolvers: Resolvers = {
  Query: { instance: findField("instance"), instances: listField("instance") },

  Mutation: {
    createInstance: withUserErrors(async (input, context) => {
      const check = new InputCheck(input, context);
      const graph = await check.find("graph", input.graphId);
      const terminalSetId = await findPart(check, graph, "terminalSet", input.terminalSetId);
      const degreeBoundsId =
        input.degreeBoundsId == null
          ? null
          : await findPart(check, graph, "degreeBounds", input.degreeBoundsId);
      const parts = {
        graphId: check.finish(graph).id,
        terminalSetId: check.finish(terminalSetId),
        degreeBoundsId,
      };
      return { instance: await createInstance(context.scope, { ...check.labels(undefined), ...parts }) };
    }),
  },

  Instance: {
    ...savedFields("instance"),
    graph: graphField,
    terminalSet: ({ terminalSetId }, _, { load }) => load.saved.terminalSet.get(terminalSetId),
    degreeBounds: ({ degreeBoundsId }, _, { load }) =>
      degreeBoundsId === null ? null : load.saved.degreeBounds.get(degreeBoundsId),
    solveRuns: dependentsField("instance", "solveRun"),
  },
};

async function findPart(
  check: InputCheck,
  graph: GraphModel | undefined,
  kind: "terminalSet" | "degreeBounds",
  id: string,
): Promise<string | undefined> {
  const part = await check.find(kind, id);
  if (graph && part && part.graphId !== graph.id) {
    const fact = `The ${NOUNS[kind]} ${quote(part.name)} belongs to another graph than ${quote(graph.name)}.`;
    check.add("WRONG_GRAPH", [`${kind}Id`], `${fact} Choose one of this graph's, or create one for it.`);
  }
  return part?.id;
}
