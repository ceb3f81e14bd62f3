import { scatter } from "../../engine/lp/scatter.js";
import { exactCosts, unitsToCost } from "../../graph/exactCosts.js";
import type { Tour } from "./Tour.js";

export interface UntiedTour extends Tour {
  /** Turns a lower bound on trees under the changed costs into one under the true costs. */
  readonly trueBound: (bound: number) => number;
}

/**
 * Raises each cost by a tiny amount of its own, which adds up to less than half a cost unit over any tree. Among tied
 * trees, the LP would wander for thousands of rounds.
 */
export function breakTies(tour: Tour): UntiedTour {
  const { unit } = exactCosts(tour.graph);
  const least = tour.graph.cost.reduce((least, cost) => (cost > 0 && cost < least ? cost : least), Infinity);
  // A few huge costs can make a rounded unit coarse.
  const half = Math.min(unitsToCost(1, unit), unit.rounded ? 1e-12 * least : Infinity) / 2;
  const cost = tour.graph.cost.map((cost, edge) => cost + (half * scatter(edge)) / tour.stops.length);
  const trueBound = (bound: number): number =>
    unit.rounded ? bound - half : unitsToCost(Math.ceil((bound - half) / (2 * half)), unit);
  return { ...tour, graph: { ...tour.graph, cost }, trueBound };
}
