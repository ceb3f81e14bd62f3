import type { Highs } from "highs";
import type { History } from "../History.js";
import type { IntegerInstance } from "../IntegerInstance.js";
import type { OptimalMatching } from "../matching/solveByMatching.js";
import type { Progress } from "../Progress.js";

/** What every LP of one solve works with. */
export interface LpContext {
  readonly highs: Highs;
  readonly instance: IntegerInstance;
  readonly progress: Progress;
  readonly history: History;
  /** Runs the matching when first called. Throws when the instance is infeasible. */
  readonly optimalMatching: () => OptimalMatching;
}
