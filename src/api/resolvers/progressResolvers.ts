import { followRun } from "../../runs/followRun.js";
import type { Resolvers } from "../generated/types.js";
import type { ProgressEventModel } from "../models.js";
import { keyOf } from "../nodeIds.js";
import { positionCursor, readPositionCursor } from "../paging/positionCursor.js";
import { findStep } from "./findStep.js";

export const progressResolvers: Resolvers = {
  Subscription: {
    solveProgress: {
      subscribe(_, { runId, after }, { scope, signals }) {
        const key = keyOf("solveRun", runId);
        return followRun(scope, signals, key, readPositionCursor(key, after));
      },
      resolve: (event: ProgressEventModel) => event,
    },
  },

  ProgressEvent: {
    cursor: ({ runId, number }) => positionCursor(runId, number),
    iterationNumber: ({ iteration }) => iteration,
    numberInIteration: ({ round }) => round,
    fractionalEdgeCount: ({ fractionalCount }) => fractionalCount,
    run: ({ runId }, _, { load }) => load.saved.solveRun.get(runId),
    async iteration({ runId, kind, iteration }, _, { load }) {
      if (kind !== "ITERATION" || iteration === null) return null;
      return findStep(load.iteration, await load.saved.solveRun.get(runId), iteration);
    },
    async round({ runId, iteration, round }, _, { load }) {
      if (iteration === null || round === null) return null;
      // The round's own iteration may not have ended yet, but the one before it has.
      const [run, before] = await Promise.all([
        load.saved.solveRun.get(runId),
        iteration === 1
          ? { firstRound: 1, roundCount: 0 }
          : load.iteration.find({ runId, number: iteration - 1 }),
      ]);
      return before && findStep(load.round, run, before.firstRound + before.roundCount + round - 1);
    },
  },
};
