import type { CutForest } from "../graph/CutForest.js";
import { CutTree } from "./CutTree.js";
import type { Faults } from "./Faults.js";
import { isIndex, type InstanceFacts } from "./InstanceFacts.js";

export interface NestedCuts {
  readonly tree: CutTree;
  /** For each vertex, the smallest cut that holds it, or the tree's root. */
  readonly innermost: Int32Array;
}

/** Checks that the cuts are nested and odd. Gives nothing if they are not even a forest of vertex sets. */
export function checkCuts(facts: InstanceFacts, cuts: CutForest, faults: Faults): NestedCuts | undefined {
  if (!checkLayout(cuts, faults) || !facts.checkDistinct(cuts.vertices, "in the cuts", faults))
    return undefined;
  const tree = CutTree.from(cuts.parent);
  if (tree === undefined) {
    faults.add("The cuts are not nested: their parents form a cycle.");
    return undefined;
  }

  const innermost = new Int32Array(facts.vertexCount).fill(tree.root);
  const terminalCount = new Int32Array(tree.root + 1);
  for (const cut of tree.bottomUp) {
    for (let i = cuts.start[cut]; i < cuts.start[cut + 1]; i++) {
      innermost[cuts.vertices[i]] = cut;
      terminalCount[cut] += facts.parity[cuts.vertices[i]];
    }
    if (terminalCount[cut] % 2 === 0) {
      faults.add(`Cut ${cut} holds ${terminalCount[cut]} terminals, but a cut must hold an odd number.`);
    }
    terminalCount[tree.parent[cut]] += terminalCount[cut];
  }
  return { tree, innermost };
}

function checkLayout({ parent, start, vertices }: CutForest, faults: Faults): boolean {
  const before = faults.count;
  const spansVertices =
    start.length === parent.length + 1 && start[0] === 0 && start[parent.length] === vertices.length;
  if (!spansVertices || start.some((offset, cut) => cut > 0 && offset < start[cut - 1])) {
    faults.add("The cuts' offsets do not divide their list of vertices.");
  }
  parent.forEach((above, cut) => {
    if (above !== -1 && !isIndex(above, parent.length)) faults.add(`The parent of cut ${cut} is not a cut.`);
  });
  return faults.count === before;
}
