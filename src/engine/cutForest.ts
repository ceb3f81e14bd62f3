import type { CutForest } from "../graph/CutForest.js";

/** Nested cuts, from each cut's parent and each vertex's innermost cut (-1 for none). */
export function cutForest(parents: readonly number[], innermostCut: Int32Array): CutForest {
  const start = new Int32Array(parents.length + 1);
  for (let v = 0; v < innermostCut.length; v++) if (innermostCut[v] >= 0) start[innermostCut[v]]++;
  for (let cut = 1; cut < start.length; cut++) start[cut] += start[cut - 1];
  const vertices = new Int32Array(start[parents.length]);
  for (let v = innermostCut.length - 1; v >= 0; v--) {
    if (innermostCut[v] >= 0) vertices[--start[innermostCut[v]]] = v;
  }
  return { parent: new Int32Array(parents), start, vertices };
}

/** Cuts that are each listed in full. */
export function flatCuts(cuts: readonly (readonly number[])[]): CutForest {
  const start = new Int32Array(cuts.length + 1);
  cuts.forEach((cut, i) => (start[i + 1] = start[i] + cut.length));
  return { parent: new Int32Array(cuts.length).fill(-1), start, vertices: new Int32Array(cuts.flat()) };
}
