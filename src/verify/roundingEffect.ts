import type { Graph } from "../graph/Graph.js";
import { finestExponent, inUnits, nearestDouble, powerOfTen, shortestDecimal } from "./decimals.js";

export interface RoundingEffect {
  /** The join's cost before rounding. */
  readonly cost: number;
  /** No join is cheaper, before rounding, by more than this. */
  readonly gap: number;
}

/**
 * What a proof for costs rounded to multiples of `unit` says about the costs as written. Another join can gain
 * only what rounding took off the edges of this one, and what it added to the others.
 */
export function roundingEffect({ cost }: Graph, edges: Iterable<number>, unit: number): RoundingEffect {
  const unitExponent = shortestDecimal(unit).exponent;
  const finest = Math.min(unitExponent, finestExponent(cost));
  const join = new Set(edges);
  let total = 0n;
  let gap = 0n;
  cost.forEach((value, edge) => {
    const decimal = shortestDecimal(value);
    const written = inUnits(decimal, finest);
    const added = inUnits(decimal, unitExponent) * powerOfTen(unitExponent - finest) - written;
    const gain = join.has(edge) ? -added : added;
    if (gain > 0n) gap += gain;
    if (join.has(edge)) total += written;
  });
  return { cost: nearestDouble(total, finest), gap: nearestDouble(gap, finest) };
}
