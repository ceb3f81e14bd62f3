import type { IntegerInstance } from "../IntegerInstance.js";
import { CutFamily } from "./CutFamily.js";

/** An edge of the core graph, and a column of the LP. */
export interface Path {
  readonly from: number;
  readonly to: number;
  readonly cost: number;
  /** In order from `from`. */
  readonly edges: readonly number[];
}

/**
 * The graph that the LP is written on. Its vertices are the terminals and the *active* vertices, whose bounds are
 * enforced; its edges are paths between them that pass through no active vertex. Vertices keep their numbers.
 */
export class Core {
  readonly vertices: number[] = [];
  /** A vertex's position in `vertices`, or -1. */
  readonly position: Int32Array;
  readonly isActive: Uint8Array;
  readonly cuts: CutFamily;
  paths: Path[] = [];

  constructor(readonly instance: IntegerInstance) {
    this.position = new Int32Array(instance.vertexCount).fill(-1);
    this.isActive = new Uint8Array(instance.vertexCount);
    this.cuts = new CutFamily(instance.vertexCount);
    for (const terminal of instance.terminals) this.include(terminal);
  }

  has(vertex: number): boolean {
    return this.position[vertex] >= 0;
  }

  include(vertex: number): void {
    if (!this.has(vertex)) this.position[vertex] = this.vertices.push(vertex) - 1;
  }

  /** Enforces more bounds. The paths through those vertices are cut there, so no solution is lost. */
  activate(vertices: Int32Array): void {
    for (const vertex of vertices) this.isActive[vertex] = 1;
    const pieces = new Map<string, Path>();
    for (const piece of this.paths.flatMap((path) => this.cutAtActiveVertices(path))) {
      if (piece.from !== piece.to) pieces.set(pathKey(piece), piece);
    }
    this.paths = [...pieces.values()];
  }

  path(from: number, edges: readonly number[]): Path {
    const { source, target, cost } = this.instance;
    let to = from;
    let total = 0;
    for (let i = 0; i < edges.length; i++) {
      to ^= source[edges[i]] ^ target[edges[i]];
      total += cost[edges[i]];
    }
    return { from, to, cost: total, edges };
  }

  private cutAtActiveVertices({ from, edges }: Path): Path[] {
    const { source, target } = this.instance;
    const pieces: Path[] = [];
    for (let start = 0, end = 1, vertex = from; end <= edges.length; end++) {
      vertex ^= source[edges[end - 1]] ^ target[edges[end - 1]];
      if (end < edges.length && !this.isActive[vertex]) continue;
      if (!this.has(vertex)) {
        this.include(vertex);
        this.cuts.placeBeside(vertex, from);
      }
      pieces.push(this.path(from, edges.slice(start, end)));
      from = vertex;
      start = end;
    }
    return pieces;
  }
}

/** The same for paths that the LP cannot tell apart. */
export function pathKey({ from, to, cost }: Omit<Path, "edges">): string {
  return `${Math.min(from, to)} ${Math.max(from, to)} ${cost}`;
}
