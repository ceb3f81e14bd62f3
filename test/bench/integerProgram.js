import { loadHighs } from "../../dist/engine/lp/highs.js";
import { effectiveBounds } from "./effectiveBounds.js";

/** The plain integer program in HiGHS: a binary per edge, and degree = 2k + parity at each vertex. */
export async function integerProgram(instance) {
  const highs = await loadHighs();
  const { source, target, cost } = instance.graph;
  const bounds = effectiveBounds(instance);
  const terms = bounds.map(() => []);
  source.forEach((from, edge) => {
    if (from !== target[edge]) for (const end of [from, target[edge]]) terms[end].push(`+ x${edge}`);
  });
  const text = [
    "Minimize",
    ...Array.from(cost, (value, edge) => `+ ${value} x${edge}`),
    "Subject To",
    ...bounds.map((bound, vertex) => `${terms[vertex].join(" ")} - 2 k${vertex} = ${bound % 2}`),
    "Bounds",
    ...bounds.map((bound, vertex) => `0 <= k${vertex} <= ${bound >> 1}`),
    "General",
    ...bounds.map((_, vertex) => `k${vertex}`),
    "Binary",
    ...Array.from(cost, (_, edge) => `x${edge}`),
    "End",
  ].join("\n");
  const startedAt = performance.now();
  const { Status, ObjectiveValue } = highs.solve(text, { output_flag: false, mip_rel_gap: 0 });
  if (Status !== "Optimal") throw new Error(`HiGHS ended with "${Status}".`);
  return { cost: Math.round(ObjectiveValue), solveMs: performance.now() - startedAt };
}
