import { cancelRun } from "../../runs/cancelRun.js";
import { startRun } from "../../runs/startRun.js";
import type { Resolvers } from "../generated/types.js";
import { InputCheck } from "../inputs/InputCheck.js";
import { withUserErrors } from "../inputs/withUserErrors.js";
import { keyOf } from "../nodeIds.js";
import { findField, graphField, listField, savedFields } from "./savedFields.js";

export const runResolvers: Resolvers = {
  Query: { solveRun: findField("solveRun"), solveRuns: listField("solveRun") },

  Mutation: {
    startSolve: withUserErrors(async (input, context) => {
      const check = new InputCheck(input, context);
      if (input.timeLimitMs != null && input.timeLimitMs < 1) {
        const message = `The time limit is ${input.timeLimitMs} ms. Give 1 or more, or leave it out.`;
        check.add("INVALID_TIME_LIMIT", ["timeLimitMs"], message);
      }
      const { id, name } = check.finish(await check.find("instance", input.instanceId));
      const { method, rounding, warmStart, timeLimitMs } = input;
      const options = { instanceId: id, method, rounding, warmStart, timeLimitMs };
      return { run: await startRun(context.scope, { ...check.labels(name), ...options }) };
    }),
    cancelSolve: withUserErrors(async ({ runId }, { scope, signals }) => ({
      run: await cancelRun(scope, signals, keyOf("solveRun", runId)),
    })),
  },

  SolveRun: {
    ...savedFields("solveRun"),
    graph: graphField,
    instance: ({ instanceId }, _, { load }) => load.saved.instance.get(instanceId),
  },
};
