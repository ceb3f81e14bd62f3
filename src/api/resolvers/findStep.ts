import type { HistoryKey } from "../../store/history/HistoryRecord.js";
import type { Loader } from "../createLoaders.js";
import type { SolveRunModel } from "../models.js";

/** A run's iteration or round with this number, or null. */
export async function findStep<Step>(
  loader: Loader<HistoryKey, Step>,
  run: SolveRunModel,
  number: number,
): Promise<(Step & { run: SolveRunModel }) | null> {
  const step = await loader.find({ runId: run.id, number });
  return step && { ...step, run };
}
