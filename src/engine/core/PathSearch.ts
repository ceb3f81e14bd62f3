import { adjacency, type Adjacency } from "../../graph/adjacency.js";
import type { Progress } from "../Progress.js";
import { RadixQueue } from "../RadixQueue.js";
import type { Core, Path } from "./Core.js";

/** Dijkstra's search from one core vertex to the others, around active vertices and those bounded at 0. */
export class PathSearch {
  /** From the last origin, to the vertices it found. */
  readonly distance: Float64Array;
  private readonly graph: Adjacency;
  private readonly lastEdge: Int32Array;
  /** Which search last reached a vertex; this saves clearing the arrays. */
  private readonly reachedBy: Int32Array;
  private readonly queue = new RadixQueue(1024);
  private searchCount = 0;
  private origin = 0;

  constructor(
    private readonly core: Core,
    private readonly progress: Progress,
  ) {
    const { vertexCount, source, target } = core.instance;
    this.graph = adjacency(vertexCount, source, target);
    this.distance = new Float64Array(vertexCount);
    this.lastEdge = new Int32Array(vertexCount);
    this.reachedBy = new Int32Array(vertexCount);
  }

  /** The other core vertices nearer than `radius`, nearest first and at most `limit`. */
  nearest(origin: number, radius: number, limit: number): number[] {
    const { core, queue, distance } = this;
    const found: number[] = [];
    this.origin = origin;
    this.reachedBy[origin] = ++this.searchCount;
    distance[origin] = 0;
    queue.clear();
    this.relaxEdges(origin, radius);
    while (queue.size > 0 && found.length < limit) {
      const vertex = queue.pop();
      if (queue.key > distance[vertex]) continue;
      if (core.has(vertex)) found.push(vertex);
      if (!core.isActive[vertex]) this.relaxEdges(vertex, radius);
    }
    return found;
  }

  /** From a vertex that the last search found, back to its origin. */
  pathFrom(found: number): Path {
    const { source, target } = this.core.instance;
    const edges: number[] = [];
    for (let vertex = found; vertex !== this.origin;) {
      const edge = this.lastEdge[vertex];
      edges.push(edge);
      vertex ^= source[edge] ^ target[edge];
    }
    return this.core.path(found, edges);
  }

  private relaxEdges(vertex: number, radius: number): void {
    const { distance, reachedBy, searchCount } = this;
    const { start, edge, neighbour } = this.graph;
    const { cost, capacity } = this.core.instance;
    for (let slot = start[vertex]; slot < start[vertex + 1]; slot++) {
      const next = neighbour[slot];
      const length = distance[vertex] + cost[edge[slot]];
      if (length >= radius || (reachedBy[next] === searchCount && distance[next] <= length)) continue;
      if (capacity[next] === 0) continue;
      reachedBy[next] = searchCount;
      distance[next] = length;
      this.lastEdge[next] = edge[slot];
      this.queue.push(length, next);
    }
    this.progress.step(1 + start[vertex + 1] - start[vertex]);
  }
}
