import { DisjointSets } from "../../graph/DisjointSets.js";
import { LP_TOLERANCE } from "../lp/highs.js";
import type { Progress } from "../Progress.js";
import type { Core } from "./Core.js";
import { gomoryHuTree } from "./gomoryHuTree.js";
import type { FlowNetwork } from "./minimumCutFinder.js";

/** A fractional component of the support, with the paths at 1 or more shrunk: no violated cut crosses those. */
interface Component extends FlowNetwork {
  readonly source: number[];
  readonly target: number[];
  readonly capacity: number[];
  nodeCount: number;
  /** The core vertices in each node. */
  readonly members: number[][];
}

/**
 * Sets of core vertices with an odd number of terminals that `x`, a value per path, leaves by less than 1.
 * Exact: it finds one whenever there is one, since a Gomory-Hu tree holds a least odd cut (Padberg and Rao).
 */
export function violatedCuts(core: Core, x: Float64Array, progress: Progress): number[][] {
  const { isTerminal } = core.instance;
  const isOdd = (vertices: number[]): boolean => vertices.reduce((sum, v) => sum ^ isTerminal[v], 0) === 1;
  return supportComponents(core, x).flatMap((component) => {
    const vertices = component.members.flat();
    if (isOdd(vertices)) return [vertices];
    return thinCuts(component, progress).filter(isOdd);
  });
}

/** Leaves out the components with no odd node, which have no odd cut to violate. */
function supportComponents(core: Core, x: Float64Array): Component[] {
  const { vertices, position, paths } = core;
  const whole = new DisjointSets(vertices.length);
  const support = new DisjointSets(vertices.length);
  const fractional: number[] = [];
  for (let j = 0; j < x.length; j++) {
    if (x[j] < LP_TOLERANCE) continue;
    support.unite(position[paths[j].from], position[paths[j].to]);
    if (x[j] > 1 - LP_TOLERANCE) whole.unite(position[paths[j].from], position[paths[j].to]);
    else fractional.push(j);
  }
  const isOddNode = new Uint8Array(vertices.length);
  for (let i = 0; i < vertices.length; i++)
    isOddNode[whole.leader(i)] ^= core.instance.isTerminal[vertices[i]];
  const components = new Map<number, Component>();
  for (let i = 0; i < vertices.length; i++) {
    if (!isOddNode[i]) continue;
    components.set(support.leader(i), { nodeCount: 0, source: [], target: [], capacity: [], members: [] });
  }

  const nodeOfLeader = new Int32Array(vertices.length).fill(-1);
  for (let i = 0; i < vertices.length && components.size > 0; i++) {
    const component = components.get(support.leader(i));
    if (component === undefined) continue;
    const leader = whole.leader(i);
    if (nodeOfLeader[leader] < 0) nodeOfLeader[leader] = component.nodeCount++;
    (component.members[nodeOfLeader[leader]] ??= []).push(vertices[i]);
  }
  for (const j of fractional) {
    const component = components.get(support.leader(position[paths[j].from]));
    component?.source.push(nodeOfLeader[whole.leader(position[paths[j].from])]);
    component?.target.push(nodeOfLeader[whole.leader(position[paths[j].to])]);
    component?.capacity.push(x[j]);
  }
  return [...components.values()];
}

/** The smaller side of each cut of the component's Gomory-Hu tree whose value is below 1. */
function thinCuts(component: Component, progress: Progress): number[][] {
  const { members } = component;
  const { parent, value } = gomoryHuTree(component, progress);
  const children = members.map((): number[] => []);
  for (let node = 1; node < members.length; node++) children[parent[node]].push(node);
  const cuts: number[][] = [];
  for (let node = 1; node < members.length; node++) {
    if (value[node] > 1 - 10 * LP_TOLERANCE) continue;
    const below = new Set([node]);
    for (const reached of below) for (const child of children[reached]) below.add(child);
    const isBelowSmaller = 2 * below.size <= members.length;
    cuts.push(members.filter((_, other) => below.has(other) === isBelowSmaller).flat());
    progress.step(members.length);
  }
  return cuts;
}
