import type { Progress } from "../Progress.js";
import { pathKey, type Core, type Path } from "./Core.js";
import { PathSearch } from "./PathSearch.js";

/** The LP's dual solution. */
export interface Duals {
  /** By position in the core: the weight of the vertex's own cut, less the price of its bound. */
  readonly ofVertex: Float64Array;
  readonly ofCut: Float64Array;
}

const NEAREST_NEIGHBOURS = 6;
const PATHS_PER_VERTEX = 4;
export const PRICING_TOLERANCE = 1e-6;

/** Finds the paths that the LP should have, without ever listing them all. */
export class Pricing {
  private readonly search: PathSearch;

  constructor(
    private readonly core: Core,
    private readonly progress: Progress,
  ) {
    this.search = new PathSearch(core, progress);
  }

  /** New paths from each of `origins` to its nearest core vertices. */
  nearbyPaths(origins: Iterable<number>): Path[] {
    return this.collect(origins, (origin) => this.search.nearest(origin, Infinity, NEAREST_NEIGHBOURS));
  }

  /**
   * New paths that cost less than the duals of the rows they would enter; none only when there is none.
   * Those duals sum to at most the two ends' reaches, so the end with the longer reach finds the path within twice its own.
   */
  underpricedPaths({ ofVertex, ofCut }: Duals): Path[] {
    const { vertices, position, cuts } = this.core;
    const { search, progress } = this;
    const reach = vertices.map((vertex, i) => {
      let total = ofVertex[i];
      cuts.forEachAround(vertex, (cut) => (total += ofCut[cut]));
      progress.step(16);
      return total;
    });
    const gain = (from: number, to: number): number => {
      let total = ofVertex[position[from]] + ofVertex[position[to]] - search.distance[to];
      cuts.forEachBetween(from, to, (cut) => (total += ofCut[cut]));
      progress.step(16);
      return total;
    };
    return this.collect(vertices, (origin, isNew) => {
      const ownReach = reach[position[origin]];
      return search
        .nearest(origin, 2 * ownReach, Infinity)
        .filter((found) => search.distance[found] < ownReach + reach[position[found]])
        .map((found) => ({ found, gain: gain(origin, found) }))
        .filter(({ found, gain }) => gain > PRICING_TOLERANCE && isNew(found))
        .sort((a, b) => b.gain - a.gain)
        .slice(0, PATHS_PER_VERTEX)
        .map(({ found }) => found);
    });
  }

  private collect(
    origins: Iterable<number>,
    choose: (origin: number, isNew: (found: number) => boolean) => number[],
  ): Path[] {
    const known = new Set<string>();
    for (const path of this.core.paths) {
      known.add(pathKey(path));
      this.progress.step(4);
    }
    const paths: Path[] = [];
    for (const from of origins) {
      const keyOf = (to: number): string => pathKey({ from, to, cost: this.search.distance[to] });
      const isNew = (to: number): boolean => !known.has(keyOf(to));
      for (const to of choose(from, isNew).filter(isNew)) {
        known.add(keyOf(to));
        paths.push(this.search.pathFrom(to));
      }
    }
    return paths;
  }
}
