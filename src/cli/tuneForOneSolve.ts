import { setFlagsFromString } from "node:v8";
import type { Graph } from "../graph/Graph.js";

/** From about here on, the solve runs long enough to repay the time spent on inlining. */
const LARGE_EDGE_COUNT = 100_000;

/** A lone small solve spends most of its time waiting for V8's optimiser, which is much quicker without inlining. */
export function tuneForOneSolve({ cost }: Graph): void {
  if (cost.length < LARGE_EDGE_COUNT) setFlagsFromString("--no-turbo-inlining");
}
