import type { Highs, Model, SparseMatrix } from "highs";
import { adjacency } from "../../graph/adjacency.js";
import type { Core, Path } from "../core/Core.js";
import type { Duals } from "../core/Pricing.js";
import type { Progress } from "../Progress.js";
import { createSimplexModel, runSimplex } from "./highs.js";
import { MatrixBuilder } from "./MatrixBuilder.js";
import { scatter } from "./scatter.js";

export interface CoreSolution {
  /** A value per path. */
  readonly x: Float64Array;
  readonly duals: Duals;
  /** With the tie-breaking amounts included. */
  readonly perturbedObjective: number;
}

const NONE = new Float64Array(0);
const EMPTY_SOLUTION: CoreSolution = {
  x: NONE,
  duals: { ofVertex: NONE, ofCut: NONE },
  perturbedObjective: 0,
};

/** The most that breaking ties adds to a solution's cost. Optima are whole numbers, so it changes none. */
export const TOTAL_PERTURBATION = 0.5;

/**
 * The core graph's LP, kept in one HiGHS model. It has a column per path, then a row per core vertex (at least 1
 * at a terminal, at most the bound at an active vertex), then a row per cut.
 */
export class CoreLp {
  private readonly model: Model;

  constructor(
    private readonly highs: Highs,
    private readonly core: Core,
    private readonly progress: Progress,
  ) {
    this.model = createSimplexModel(highs);
  }

  /** Writes the whole core into the model, in place of what it held. */
  load(): void {
    const { vertices, isActive, cuts, paths, instance } = this.core;
    const numRows = vertices.length + cuts.count;
    const rowLower = new Float64Array(numRows).fill(1);
    const rowUpper = new Float64Array(numRows).fill(Infinity);
    vertices.forEach((vertex, row) => {
      if (!instance.isTerminal[vertex]) rowLower[row] = -Infinity;
      if (isActive[vertex]) rowUpper[row] = instance.capacity[vertex];
    });
    const { cost: colCost, lower: colLower, upper: colUpper, matrix } = this.columns(paths, 0);
    this.progress.check();
    this.model.passModel({
      numCols: paths.length,
      numRows,
      colCost,
      colLower,
      colUpper,
      rowLower,
      rowUpper,
      matrix,
    });
  }

  addPaths(paths: readonly Path[]): void {
    if (paths.length > 0) this.model.addCols(this.columns(paths, this.core.paths.length));
    for (const path of paths) this.core.paths.push(path);
  }

  addCuts(cuts: readonly (readonly number[])[]): void {
    if (cuts.length === 0) return;
    const { vertices, position, paths } = this.core;
    const from = paths.map((path) => position[path.from]);
    const to = paths.map((path) => position[path.to]);
    const { start, edge, neighbour } = adjacency(vertices.length, from, to);
    const lastCutAround = new Int32Array(vertices.length).fill(-1);
    const rows = new MatrixBuilder("csr");
    cuts.forEach((cut, i) => {
      for (const vertex of cut) lastCutAround[position[vertex]] = i;
      for (const vertex of cut) {
        for (let slot = start[position[vertex]]; slot < start[position[vertex] + 1]; slot++) {
          if (lastCutAround[neighbour[slot]] !== i) rows.put(edge[slot]);
        }
      }
      rows.endLine();
      this.core.cuts.add(cut);
      this.progress.step(cut.length);
    });
    const lower = new Float64Array(cuts.length).fill(1);
    const upper = new Float64Array(cuts.length).fill(Infinity);
    this.model.addRows({ lower, upper, matrix: rows.finish(paths.length) });
  }

  /** Returns nothing when the paths so far admit no solution. */
  solve(): CoreSolution | undefined {
    const { vertices, paths } = this.core;
    // HiGHS does not solve a model without columns.
    if (paths.length === 0) return this.core.instance.terminals.length === 0 ? EMPTY_SOLUTION : undefined;
    if (!runSimplex(this.highs, this.model, this.progress)) return undefined;
    const { colValue, rowDual } = this.model.getSolution();
    const duals = {
      ofVertex: rowDual.subarray(0, vertices.length),
      ofCut: rowDual.subarray(vertices.length),
    };
    return { x: colValue, duals, perturbedObjective: this.model.getObjectiveValue() };
  }

  dispose(): void {
    this.model.dispose();
  }

  private columns(
    paths: readonly Path[],
    firstColumn: number,
  ): { cost: Float64Array; lower: Float64Array; upper: Float64Array; matrix: SparseMatrix } {
    const { vertices, position, cuts } = this.core;
    // An optimal solution needs fewer paths than there are core vertices.
    const perturbation = TOTAL_PERTURBATION / vertices.length;
    const cost = new Float64Array(paths.length);
    const columns = new MatrixBuilder("csc");
    const putCut = (cut: number): void => columns.put(vertices.length + cut);
    for (let j = 0; j < paths.length; j++) {
      const { from, to } = paths[j];
      cost[j] = paths[j].cost + perturbation * scatter(firstColumn + j);
      columns.put(position[from]);
      columns.put(position[to]);
      cuts.forEachBetween(from, to, putCut);
      columns.endLine();
      this.progress.step(4);
    }
    const lower = new Float64Array(paths.length);
    const upper = new Float64Array(paths.length).fill(Infinity);
    return { cost, lower, upper, matrix: columns.finish(vertices.length + cuts.count) };
  }
}
