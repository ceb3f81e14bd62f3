import { parentPort } from "node:worker_threads";
import type { SolveOptions } from "../../engine/SolveOptions.js";
import type { SolveResult } from "../../engine/SolveResult.js";
import type { Instance } from "../../graph/Instance.js";
import { findRoute } from "../../routes/findRoute.js";
import type { PackedProblem } from "../../store/contents/readPackedProblem.js";
import { unpackGraph, unpackInstance } from "../../store/packing/packedInstance.js";
import { packResult } from "../../store/packing/packedResult.js";
import { packRoute, unpackRouteRequest } from "../../store/packing/packedRoute.js";
import { checkAnswer } from "../../verify/checkAnswer.js";
import { checkRoute } from "../../routes/checkRoute.js";
import { HistoryBatcher } from "./HistoryBatcher.js";
import type { Outcome, SolveReport, SolveRequest } from "./messages.js";
import { SolveControl } from "./SolveControl.js";
import { watchMemory } from "./watchMemory.js";

type Solve = (instance: Instance, options: SolveOptions) => Promise<SolveResult>;

/** Makes this thread answer the requests of `SolverThreads`. No answer leaves it unchecked. */
export function serveSolves(solve: Solve): void {
  parentPort?.on("message", (request: SolveRequest) => void serve(solve, request));
}

async function serve(solve: Solve, request: SolveRequest): Promise<void> {
  const control = new SolveControl(request.control);
  const batcher = new HistoryBatcher(control, (batch) => report({ batch }));
  const memoryFailure = watchMemory();
  let outcome: Outcome;
  try {
    outcome = await solveChecked(solve, request.problem, {
      ...request.options,
      onEvent: (event) => batcher.add(event),
      shouldStop(lowerBound) {
        control.lowerBound = lowerBound;
        batcher.sendIfDue();
        return control.shouldStop || memoryFailure() !== undefined;
      },
    });
    const failure = outcome.status === "STOPPED" && !control.shouldStop && memoryFailure();
    if (failure) outcome = { status: "FAILED", failure };
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    outcome = { status: "FAILED", failure: `The solver failed: ${error.message}`, details: error.stack };
  }
  report({ batch: batcher.take(), outcome });
}

async function solveChecked(solve: Solve, problem: PackedProblem, options: SolveOptions): Promise<Outcome> {
  if ("request" in problem) {
    const [graph, request] = [unpackGraph(problem.graph), unpackRouteRequest(problem.request)];
    const result = await findRoute(graph, request, options);
    const faults = "edges" in result ? checkRoute(graph, request, result) : [];
    return faults.length > 0 ? rejected(faults) : { status: result.status, columns: packRoute(result) };
  }
  const instance = unpackInstance(problem);
  const result = await solve(instance, options);
  const faults = result.status === "STOPPED" ? [] : checkAnswer(instance, result);
  return faults.length > 0 ? rejected(faults) : { status: result.status, columns: packResult(result) };
}

function rejected(faults: readonly string[]): Outcome {
  return {
    status: "FAILED",
    failure: `The solver's answer did not pass its check: ${faults.slice(0, 5).join(" ")}`,
  };
}

function report(message: SolveReport): void {
  parentPort?.postMessage(message);
}
