import type { Graph } from "../graph/Graph.js";
import { roundingEffect } from "../verify/roundingEffect.js";

/** One sentence on a join that is optimal for costs rounded to multiples of `unit`. */
export function describeRounding(graph: Graph, edges: Iterable<number>, unit: number): string {
  const { cost, gap } = roundingEffect(graph, edges, unit);
  return `Without rounding it costs ${cost}, and no join is cheaper${gap === 0 ? "" : ` by more than ${gap}`}.`;
}
