import type { Answer } from "../graph/Answer.js";

export type SolveResult = (Answer | Stopped) & {
  /** The vertices whose bounds had the wrong parity and were lowered by one. */
  readonly loweredBounds: Int32Array;
  /** From the instance to the finished answer with its proof. */
  readonly solveMs: number;
};

export interface Stopped {
  readonly status: "STOPPED";
  /** No join costs less. */
  readonly lowerBound: number;
}
