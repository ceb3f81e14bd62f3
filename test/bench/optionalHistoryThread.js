// A solver thread that reports no history for a graph whose first vertex is called "silent".
import { solve } from "../../dist/engine/solve.js";
import { serveSolves } from "../../dist/runs/thread/serveSolves.js";

serveSolves((instance, options) =>
  solve(instance, instance.graph.vertexIds[0] === "silent" ? { ...options, onEvent: undefined } : options),
);
