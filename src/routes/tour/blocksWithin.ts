import type { Adjacency } from "../../graph/adjacency.js";

const OUTSIDE = -1;
const UNSEEN = 0;

/**
 * Makes a function that gives the blocks of the subgraph on some vertices: its largest parts that no one vertex
 * disconnects. Hopcroft and Tarjan's search, without recursion.
 */
export function blocksWithin({ start, neighbour }: Adjacency): (vertices: readonly number[]) => number[][] {
  const order = new Int32Array(start.length).fill(OUTSIDE);
  /** The earliest vertex that an edge leads to from a vertex's subtree. */
  const low = new Int32Array(start.length);
  const nextSlot = new Int32Array(start.length);

  function searchFrom(root: number, blocks: number[][]): void {
    const path: number[] = [];
    const unassigned: number[] = [];
    let seen = 0;
    function enter(vertex: number): void {
      order[vertex] = low[vertex] = ++seen;
      nextSlot[vertex] = start[vertex];
      path.push(vertex);
      unassigned.push(vertex);
    }

    for (enter(root); ;) {
      const vertex = path[path.length - 1];
      if (nextSlot[vertex] < start[vertex + 1]) {
        const other = neighbour[nextSlot[vertex]++];
        if (order[other] === UNSEEN) enter(other);
        else if (order[other] !== OUTSIDE) low[vertex] = Math.min(low[vertex], order[other]);
        continue;
      }
      if (path.pop() === root) return;
      const parent = path[path.length - 1];
      low[parent] = Math.min(low[parent], low[vertex]);
      if (low[vertex] >= order[parent])
        blocks.push([parent, ...unassigned.splice(unassigned.lastIndexOf(vertex))]);
    }
  }

  return (vertices) => {
    const blocks: number[][] = [];
    for (const vertex of vertices) order[vertex] = UNSEEN;
    for (const vertex of vertices) if (order[vertex] === UNSEEN) searchFrom(vertex, blocks);
    for (const vertex of vertices) order[vertex] = OUTSIDE;
    return blocks;
  };
}
