import type { Instance } from "../graph/Instance.js";
import { toIntegerInstance, type IntegerInstance } from "./IntegerInstance.js";

/**
 * A few huge costs can force a unit so coarse that the ordinary ones vanish. No optimal join uses an edge that costs
 * more than a known join, so such costs can be capped, which changes no optimum and keeps every certificate valid.
 *
 * @returns the instance in a finer unit than `current`, or nothing when capping gains no precision.
 */
export function refineCosts(
  instance: Instance,
  current: IntegerInstance,
  join: Int32Array,
): IntegerInstance | undefined {
  const { graph } = instance;
  const joinCost = join.reduce((total, edge) => total + graph.cost[edge], 0);
  const cap = joinCost > 0 ? Number(`1e${Math.ceil(Math.log10(2 * joinCost))}`) : belowAllPaid(graph.cost);
  const cost = graph.cost.map((value) => Math.min(value, cap));
  const capped = toIntegerInstance({ ...instance, graph: { ...graph, cost } });
  const { exponent, rounded } = capped.costUnit;
  return !rounded || exponent < current.costUnit.exponent ? capped : undefined;
}

/** A positive number of one digit that no positive cost is below. */
function belowAllPaid(cost: Float64Array): number {
  const least = cost.reduce((least, value) => (value > 0 && value < least ? value : least), Infinity);
  return Number(least.toExponential().replace(/\.\d+/, ""));
}
