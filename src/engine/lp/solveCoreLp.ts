import type { Highs } from "highs";
import { NO_CUTS } from "../../graph/CutForest.js";
import { Core } from "../core/Core.js";
import { pathsOfJoin } from "../core/pathsOfJoin.js";
import { Pricing, PRICING_TOLERANCE } from "../core/Pricing.js";
import { seedFromMatching, type Seed } from "../core/seedFromMatching.js";
import { violatedCuts } from "../core/violatedCuts.js";
import { flatCuts } from "../cutForest.js";
import type { History } from "../History.js";
import { costOfEdges, type IntegerInstance } from "../IntegerInstance.js";
import type { OptimalMatching } from "../matching/solveByMatching.js";
import { minimalJoin } from "../minimalJoin.js";
import type { Progress } from "../Progress.js";
import type { EdgeValues } from "../SolveEvent.js";
import { CoreLp, TOTAL_PERTURBATION } from "./CoreLp.js";
import { costOfValues, overloadedVertices, valuesOnEdges } from "./edgeValues.js";
import { NumericalTrouble } from "./highs.js";

export interface LpContext {
  readonly highs: Highs;
  readonly instance: IntegerInstance;
  readonly progress: Progress;
  readonly history: History;
  /** Runs the matching when first called. Throws when the instance is infeasible. */
  readonly optimalMatching: () => OptimalMatching;
}

/**
 * Solves the first iteration's LP to a basic optimum, which is a join. The matching confirms its cost in exact
 * arithmetic. Where floating point falls short, the LP starts again with more of the matching's help.
 */
export function solveCoreLp(context: LpContext, warmStart: boolean): EdgeValues {
  const { instance, progress, optimalMatching } = context;
  const fromNearestNeighbours = (): EdgeValues => {
    const core = new Core(instance);
    const pricing = new Pricing(core, progress);
    core.paths = pricing.nearbyPaths(core.vertices);
    return solveInRounds(context, core, { pricing });
  };
  const fromBlossoms = (): EdgeValues => {
    const seed = seedFromMatching(optimalMatching().matching, progress);
    return solveInRounds(context, seed.core, { seed });
  };
  const fromJoin = (): EdgeValues => {
    const core = new Core(instance);
    core.paths = pathsOfJoin(core, optimalMatching().edges);
    return solveInRounds(context, core, {});
  };

  for (const attempt of warmStart ? [fromBlossoms] : [fromNearestNeighbours, fromBlossoms]) {
    try {
      return confirmed(context, attempt());
    } catch (error) {
      if (!(error instanceof NumericalTrouble)) throw error;
    }
  }
  return confirmed(context, fromJoin());
}

/**
 * Adds violated cuts and underpriced paths, then enforces broken bounds, until there are none. A core taken from the
 * matching needs no pricing: the matching's dual shows that no other path can lower the cost.
 */
function solveInRounds(
  context: LpContext,
  core: Core,
  { pricing, seed }: { pricing?: Pricing; seed?: Seed },
): EdgeValues {
  const { highs, instance, progress, history } = context;
  const lp = new CoreLp(highs, core, seed === undefined, progress);
  try {
    lp.load(seed?.isRowTight);
    for (let seededCuts = seed?.cuts ?? NO_CUTS; ; seededCuts = NO_CUTS) {
      let solved = lp.solve();
      if (solved === undefined) {
        // Either paths are missing or there is no join, and the matching settles which.
        lp.addPaths(pathsOfJoin(core, context.optimalMatching().edges));
        solved = lp.solve();
      }
      if (solved === undefined)
        throw new NumericalTrouble("HiGHS found no solution among the paths of a join.");

      const solution = valuesOnEdges(core, solved.x);
      const cuts = violatedCuts(core, solved.x, progress);
      const paths = pricing?.underpricedPaths(solved.duals) ?? [];
      const isOptimalOnCore = cuts.length === 0 && paths.length === 0;
      const activatedVertices = isOptimalOnCore ? overloadedVertices(instance, solution) : new Int32Array(0);
      if (pricing !== undefined && paths.length === 0)
        progress.prove(lowerBound(core, solved.perturbedObjective));
      history.endRound(solution, {
        seededCuts,
        addedCuts: flatCuts(cuts),
        addedPathCount: paths.length,
        activatedVertices,
      });

      if (!isOptimalOnCore) {
        lp.addCuts(cuts);
        lp.addPaths(paths);
      } else if (activatedVertices.length > 0) {
        core.activate(activatedVertices);
        lp.load();
        lp.addPaths(pricing?.nearbyPaths(activatedVertices) ?? []);
      } else return solution;
    }
  } finally {
    lp.dispose();
  }
}

/** The optimum is whole, and at least the objective less all that tie-breaking and floating point may have added. */
function lowerBound(core: Core, perturbedObjective: number): number {
  const error = PRICING_TOLERANCE * core.vertices.length + 1e-9 * perturbedObjective;
  return Math.ceil(perturbedObjective - TOTAL_PERTURBATION - error);
}

/** Among the optima that free edges make equal, this takes a minimal one. */
function confirmed({ instance, optimalMatching }: LpContext, solution: EdgeValues): EdgeValues {
  const optimum = costOfEdges(instance, optimalMatching().edges);
  if (!solution.values.every(Number.isInteger) || costOfValues(instance, solution) !== optimum) {
    throw new NumericalTrouble("HiGHS's solution is not an optimal join.");
  }
  const join = minimalJoin(instance, solution.edges);
  return { edges: join, values: new Float64Array(join.length).fill(1) };
}
