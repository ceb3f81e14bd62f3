// The module that a solver thread runs.
import { solve } from "../../engine/solve.js";
import { UNBOUNDED } from "../../graph/Instance.js";
import { serveSolves } from "./serveSolves.js";

// Solving one edge loads HiGHS, so that the first run does not wait for it.
await solve(
  {
    graph: {
      vertexIds: ["a", "b"],
      source: Int32Array.of(0),
      target: Int32Array.of(1),
      cost: Float64Array.of(1),
    },
    terminals: Int32Array.of(0, 1),
    bounds: Int32Array.of(UNBOUNDED, UNBOUNDED),
  },
  {},
);
serveSolves(solve);
