import { loadHighs, NumericalTrouble } from "../../engine/lp/highs.js";
import { indicesWhere } from "../../graph/indicesWhere.js";
import { degreesOf } from "../degreesOf.js";
import type { RouteWork } from "../RouteWork.js";
import { solveTreeLp } from "./solveTreeLp.js";
import { looseEnds, type Tour } from "./Tour.js";
import { TreeHistory } from "./TreeHistory.js";
import { TreeLp } from "./TreeLp.js";

/**
 * Singh and Lau's iterated relaxation. Solve the LP, drop the edges at 0, and lift the bound of each vertex that has
 * at most one edge too many left; until the solution is a tree. It costs no more than any tree within the bounds,
 * and passes each by at most one.
 *
 * A tour holds a tree within these bounds: the edges by which it first reaches each vertex.
 */
export async function boundedTree(tour: Tour, cheapest: Int32Array, work: RouteWork): Promise<Int32Array> {
  const { graph, limits } = tour;
  const bounds = limits.map((limit, vertex) => limit + 1 - looseEnds(tour, vertex));
  const history = new TreeHistory(graph, work);
  const lp = new TreeLp(await loadHighs(), tour, bounds, work.progress);
  try {
    lp.addEdges(cheapest);
    for (let mayAddEdges = true; ; mayAddEdges = false) {
      const solution = solveTreeLp({ tour, lp, bounds, history, progress: work.progress }, mayAddEdges);
      const degrees = degreesOf(graph, solution.edges);
      const relaxed = indicesWhere(bounds.length, (v) => bounds[v] < Infinity && degrees[v] <= bounds[v] + 1);
      history.endIteration(solution, relaxed);
      if (solution.values.every((value) => value === 1)) return solution.edges;
      if (relaxed.length === 0) throw new NumericalTrouble("HiGHS's fractional tree has no bound to lift.");

      lp.keepOnly(solution.edges);
      for (const vertex of relaxed) {
        lp.lift(vertex);
        bounds[vertex] = Infinity;
      }
    }
  } finally {
    lp.dispose();
  }
}
