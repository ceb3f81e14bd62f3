import type { Graph } from "./Graph.js";

/** A degree-bounded T-join problem. */
export interface Instance {
  readonly graph: Graph;
  /** An even number of distinct vertices. */
  readonly terminals: Int32Array;
  /** One entry per vertex: its greatest allowed degree, or `UNBOUNDED`. */
  readonly bounds: Int32Array;
}

export const UNBOUNDED = -1;
