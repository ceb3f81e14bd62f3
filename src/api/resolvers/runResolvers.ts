import { ProblemList } from "../../graph/ProblemList.js";
import { cancelRun } from "../../runs/cancelRun.js";
import { checkQueueLength } from "../../runs/checkQueueLength.js";
import { startRun, type NewRun } from "../../runs/startRun.js";
import type { Change } from "../../store/inChange.js";
import type { Context } from "../Context.js";
import type { Resolvers, StartSolveInput, StartSolvesInput } from "../generated/types.js";
import { created, creating } from "../inputs/creating.js";
import { InputCheck } from "../inputs/InputCheck.js";
import { withUserErrors } from "../inputs/withUserErrors.js";
import { keyOf } from "../nodeIds.js";
import { findField, graphField, listField, savedFields } from "./savedFields.js";

export const runResolvers: Resolvers = {
  Query: { solveRun: findField("solveRun"), solveRuns: listField("solveRun") },

  Mutation: {
    startSolve: creating(
      async (input: StartSolveInput, context) => queue([await checkRun(input, context)], context),
      async ({ ids }, context) => ({ run: await created("solveRun", ids[0], context) }),
    ),
    startSolves: creating(
      async (input: StartSolvesInput, context) => queue(await checkBatch(input, context), context),
      async ({ ids }, context) => ({
        runs: await Promise.all(ids.map((id) => created("solveRun", id, context))),
      }),
    ),
    cancelSolve: withUserErrors(async ({ runId }, { scope, signals }) => ({
      run: await cancelRun(scope, signals, keyOf("solveRun", runId)),
    })),
  },

  SolveRun: {
    ...savedFields("solveRun"),
    graph: graphField,
    instance: ({ instanceId }, _, { load }) => load.saved.instance.get(instanceId),
    attemptCount: ({ attempt }) => attempt,
  },
};

async function checkRun(input: StartSolveInput, context: Context): Promise<NewRun> {
  const check = new InputCheck(input, context);
  const { method, rounding, warmStart, timeLimitMs } = input;
  if (timeLimitMs != null && timeLimitMs < 1) {
    const message = `The time limit is ${timeLimitMs} ms. Give 1 or more, or leave it out.`;
    check.add("INVALID_TIME_LIMIT", ["timeLimitMs"], message);
  }
  const { id, name } = check.finish(await check.find("instance", input.instanceId));
  return { ...check.labels(name), instanceId: id, method, rounding, warmStart, timeLimitMs };
}

async function checkBatch({ runs }: StartSolvesInput, context: Context): Promise<NewRun[]> {
  const problems = new ProblemList();
  const limit = context.limits.recordPage;
  if (runs.length > limit) {
    const message = `The batch has ${runs.length} runs, and the limit is ${limit} (TJOIN_MAX_RECORD_PAGE). Split it up.`;
    problems.add("TOO_LONG", ["runs"], message);
    problems.throwIfAny();
  }
  const outcomes = await Promise.allSettled(runs.map((run) => checkRun(run, context)));
  const checked = outcomes.flatMap((outcome, i) => {
    if (runs[i].idempotencyKey != null) {
      const message = "A run in a batch takes no key of its own. Give the key to the batch.";
      problems.add("CONFLICTING_OPTIONS", ["runs", i, "idempotencyKey"], message);
    }
    return outcome.status === "fulfilled"
      ? outcome.value
      : (problems.keep(outcome.reason, ["runs", i]) ?? []);
  });
  return problems.finish(checked);
}

function queue(runs: readonly NewRun[], { limits }: Context): (change: Change) => Promise<{ ids: string[] }> {
  return async (change) => {
    const ids: string[] = [];
    for (const run of runs) ids.push((await startRun(change, run)).id);
    await checkQueueLength(change, runs.length, limits.queuedRuns);
    return { ids };
  };
}
