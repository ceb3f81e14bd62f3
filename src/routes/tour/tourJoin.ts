import type { OptimalAnswer } from "../../graph/Answer.js";
import { count } from "../../graph/count.js";
import { totalCost } from "../../graph/exactCosts.js";
import type { Instance } from "../../graph/Instance.js";
import { degreesOf } from "../degreesOf.js";
import { joinInstance } from "../joinInstance.js";
import { pronoun, tooFewVisits } from "../obstacles.js";
import type { RouteWork } from "../RouteWork.js";
import { isWithinRatio } from "./ratio.js";
import { looseEnds, type Tour } from "./Tour.js";

/**
 * The join of the tree's vertices of the wrong parity. It raises the proven bound to what the join shows.
 *
 * Half of a closed tour is a fractional join, and so is a third of an open tour and the tree together. So bounds
 * that let those pass give a join within the ratio. Where bounds that keep the limits better are within it too,
 * they are taken.
 */
export async function tourJoin(
  tour: Tour,
  tree: Int32Array,
  work: RouteWork,
): Promise<{ instance: Instance; join: OptimalAnswer }> {
  const { graph, limits } = tour;
  const isClosed = tour.start === tour.end;
  const degrees = degreesOf(graph, tree).map((degree, vertex) => degree + looseEnds(tour, vertex));
  const atLeast = (vertex: number, bound: number): number =>
    bound + (Math.abs(bound - degrees[vertex]) % 2 || 0);
  const within = (extraVisits: number, vertex: number): number =>
    atLeast(vertex, Math.max(0, 2 * (limits[vertex] + extraVisits) - degrees[vertex]));
  const fractional = (vertex: number): number =>
    isClosed
      ? limits[vertex]
      : Math.ceil((degrees[vertex] + 2 * (limits[vertex] - looseEnds(tour, vertex))) / 3);
  const sure = joinInstance(graph, degrees, (v) => Math.max(within(0, v), atLeast(v, fractional(v))));

  async function solve(instance: Instance, how: "tryJoin" | "solveJoin"): Promise<OptimalAnswer> {
    const answer = await work[how](instance);
    if (answer.status === "OPTIMAL") return answer;
    const { vertices, oddParts } = answer.barrier;
    const them = pronoun(vertices);
    const need = `the graph without ${them} has at least ${count(oddParts, "part")}, and a tour must pass ${them} between each and the next`;
    throw tooFewVisits(tour, vertices, need);
  }

  function prove({ edges }: OptimalAnswer): void {
    const times = (count: number): number[] => new Array<number[]>(count).fill([...edges]).flat();
    work.progress.prove(isClosed ? totalCost(graph, times(2)) : totalCost(graph, times(3), tree));
  }

  async function tighter(): Promise<Instance | undefined> {
    prove(await solve(sure, "tryJoin"));
    for (const extraVisits of isClosed ? [0] : [0, 1]) {
      const instance = joinInstance(graph, degrees, (vertex) => within(extraVisits, vertex));
      const answer = await work.tryJoin(instance);
      if (answer.status === "INFEASIBLE") continue;
      if (isWithinRatio(tour, totalCost(graph, [...tree, ...answer.edges]), work.progress.lowerBound))
        return instance;
    }
    return undefined;
  }

  const instance = (limits.some(Number.isFinite) && (await tighter())) || sure;
  const join = await solve(instance, "solveJoin");
  if (instance === sure) prove(join);
  return { instance, join };
}
