import { Core } from "../core/Core.js";
import { pathsOfJoin } from "../core/pathsOfJoin.js";
import { Pricing, PRICING_TOLERANCE } from "../core/Pricing.js";
import { violatedCuts } from "../core/violatedCuts.js";
import { flatCuts } from "../cutForest.js";
import type { EdgeValues } from "../SolveEvent.js";
import { CoreLp, TOTAL_PERTURBATION, type CoreSolution } from "./CoreLp.js";
import { overloadedVertices, valuesOnEdges } from "./edgeValues.js";
import { NumericalTrouble } from "./highs.js";
import type { LpContext } from "./LpContext.js";

/**
 * The cold start: cutting planes on the core graph. Each round adds the violated cuts and the underpriced paths.
 * When there are none it enforces the bounds that are broken, and when none is, the solution is optimal.
 */
export function solveCoreLp(context: LpContext): EdgeValues {
  const { highs, instance, progress, history } = context;
  const core = new Core(instance);
  const pricing = new Pricing(core, progress);
  core.paths = pricing.nearbyPaths(core.vertices);
  const lp = new CoreLp(highs, core, progress);
  try {
    lp.load();
    for (;;) {
      const { x, duals, perturbedObjective } = lp.solve() ?? solveWithAJoin(context, core, lp);
      const solution = valuesOnEdges(core, x);
      const cuts = violatedCuts(core, x, progress);
      const paths = pricing.underpricedPaths(duals);
      const isOptimalOnCore = cuts.length === 0 && paths.length === 0;
      const activatedVertices = isOptimalOnCore ? overloadedVertices(instance, solution) : new Int32Array(0);
      if (paths.length === 0) progress.prove(lowerBound(core, perturbedObjective));
      history.endRound(solution, {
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
        lp.addPaths(pricing.nearbyPaths(activatedVertices));
      } else return solution;
    }
  } finally {
    lp.dispose();
  }
}

/** When the paths so far admit no solution, either some are missing or there is no join. The matching settles which. */
function solveWithAJoin({ optimalMatching }: LpContext, core: Core, lp: CoreLp): CoreSolution {
  lp.addPaths(pathsOfJoin(core, optimalMatching().edges));
  const solved = lp.solve();
  if (solved === undefined) throw new NumericalTrouble("HiGHS found no solution among the paths of a join.");
  return solved;
}

/** The optimum is whole, and at least the objective less all that tie-breaking and floating point may have added. */
function lowerBound(core: Core, perturbedObjective: number): number {
  const error = PRICING_TOLERANCE * core.vertices.length + 1e-9 * perturbedObjective;
  return Math.ceil(perturbedObjective - TOTAL_PERTURBATION - error);
}
