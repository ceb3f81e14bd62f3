import { parentPort } from "node:worker_threads";
import type { SolveOptions } from "../../engine/SolveOptions.js";
import type { SolveResult } from "../../engine/SolveResult.js";
import type { Instance } from "../../graph/Instance.js";
import { unpackInstance } from "../../store/packing/packedInstance.js";
import { packResult } from "../../store/packing/packedResult.js";
import { checkAnswer } from "../../verify/checkAnswer.js";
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
    const instance = unpackInstance(request.instance);
    const result = await solve(instance, {
      ...request.options,
      onEvent: (event) => batcher.add(event),
      shouldStop(lowerBound) {
        control.lowerBound = lowerBound;
        batcher.sendIfDue();
        return control.shouldStop || memoryFailure() !== undefined;
      },
    });
    const failure = result.status === "STOPPED" && !control.shouldStop && memoryFailure();
    outcome = failure ? { status: "FAILED", failure } : checked(instance, result);
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    outcome = { status: "FAILED", failure: `The solver failed: ${error.message}`, details: error.stack };
  }
  report({ batch: batcher.take(), outcome });
}

function checked(instance: Instance, result: SolveResult): Outcome {
  const faults = result.status === "STOPPED" ? [] : checkAnswer(instance, result);
  if (faults.length === 0) return { status: result.status, columns: packResult(result) };
  return {
    status: "FAILED",
    failure: `The solver's answer did not pass its check: ${faults.slice(0, 5).join(" ")}`,
  };
}

function report(message: SolveReport): void {
  parentPort?.postMessage(message);
}
