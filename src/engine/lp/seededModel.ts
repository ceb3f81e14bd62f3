import type { BasisInput, Highs, ModelData } from "highs";
import { NO_CENTRE } from "../matching/Regions.js";
import { NO_SET, type Skeleton } from "../matching/Skeleton.js";
import type { Progress } from "../Progress.js";
import { MatrixBuilder } from "./MatrixBuilder.js";

/**
 * The LP on a matching's skeleton, with a starting basis. It has a column per path and a row per set.
 *
 * A lone site's row is its degree: at least 1, and exactly 1 where that is its capacity. Written out, the larger
 * sets' rows would grow with the square of their nesting. So each has a column for the amount that leaves it, at
 * least 1, and its row defines that: what leaves its parts, less twice the paths between them.
 *
 * Every set but the outermost has one path and each outermost pair has one, and the sets' equations determine their
 * values. So all the paths, with one set of each pair left loose, are a basis.
 */
export function seededModel(
  highs: Highs,
  skeleton: Skeleton,
  siteCapacity: Int32Array,
  progress: Progress,
): { model: ModelData; basis: BasisInput } {
  const { parent, weight, loneSite, outermostCount, cost } = skeleton;
  const { basic, lower } = highs.constants.basisStatus;
  const numRows = parent.length;
  const numCols = cost.length + loneSite.filter((site) => site === NO_CENTRE).length;
  const colCost = new Float64Array(numCols);
  colCost.set(cost);
  const colLower = new Float64Array(numCols).fill(1, cost.length);
  const colUpper = new Float64Array(numCols).fill(Infinity);
  const colStatus = new Int32Array(numCols).fill(basic);
  const rowLower = new Float64Array(numRows);
  const rowUpper = new Float64Array(numRows);
  const rowStatus = new Int32Array(numRows).fill(lower);

  const columns = pathColumns(skeleton, progress);
  for (let set = 0, column = cost.length; set < numRows; set++) {
    // A pair's tight set takes both their weights, and only a site of capacity 1 can take a negative sum.
    const isLoose = set < outermostCount && (weight[set] - weight[set ^ 1] || (set ^ 1) - set) > 0;
    if (loneSite[set] === NO_CENTRE) {
      columns.put(set, -1);
      if (parent[set] !== NO_SET) columns.put(parent[set]);
      columns.endLine();
      colStatus[column++] = isLoose ? basic : lower;
    } else {
      rowLower[set] = 1;
      rowUpper[set] = siteCapacity[loneSite[set]] === 1 ? 1 : Infinity;
      if (isLoose) rowStatus[set] = basic;
    }
  }
  const matrix = columns.finish(numRows);
  return {
    model: { numCols, numRows, colCost, colLower, colUpper, rowLower, rowUpper, matrix },
    basis: { colStatus, rowStatus },
  };
}

function pathColumns(skeleton: Skeleton, progress: Progress): MatrixBuilder {
  const { parent, loneSite, setOfSite, from, to, within } = skeleton;
  const columns = new MatrixBuilder("csc");
  /** Returns whether the site is a direct part of `inside`, whose row is left to the caller. */
  const putEnd = (site: number, inside: number): boolean => {
    let set = setOfSite[site];
    if (loneSite[set] === site) {
      columns.put(set);
      set = parent[set];
    }
    if (set !== inside) columns.put(set);
    return set === inside;
  };
  for (let path = 0; path < from.length; path++) {
    const directEnds = Number(putEnd(from[path], within[path])) + Number(putEnd(to[path], within[path]));
    if (within[path] !== NO_SET && directEnds < 2) columns.put(within[path], directEnds - 2);
    columns.endLine();
    progress.step(2);
  }
  return columns;
}
