const END = -1;

/**
 * The LP's cuts, numbered in the order they came. Each vertex has a list of the cuts that hold it, highest first.
 */
export class CutFamily {
  count = 0;
  private readonly firstEntry: Int32Array;
  private readonly cutAt: number[] = [];
  private readonly nextEntry: number[] = [];

  constructor(vertexCount: number) {
    this.firstEntry = new Int32Array(vertexCount).fill(END);
  }

  add(vertices: readonly number[]): void {
    for (const vertex of vertices) {
      this.nextEntry.push(this.firstEntry[vertex]);
      this.firstEntry[vertex] = this.cutAt.push(this.count) - 1;
    }
    this.count++;
  }

  /** Puts a non-terminal into the same cuts as `neighbour`. */
  placeBeside(vertex: number, neighbour: number): void {
    this.firstEntry[vertex] = this.firstEntry[neighbour];
  }

  /** Calls `visit` for each cut that holds exactly one of the two vertices. */
  forEachBetween(first: number, second: number, visit: (cut: number) => void): void {
    this.compare(this.firstEntry[first], this.firstEntry[second], visit);
  }

  forEachAround(vertex: number, visit: (cut: number) => void): void {
    this.compare(this.firstEntry[vertex], END, visit);
  }

  private compare(left: number, right: number, visit: (cut: number) => void): void {
    const { cutAt, nextEntry } = this;
    while (left !== right) {
      const leftCut = left === END ? -1 : cutAt[left];
      const rightCut = right === END ? -1 : cutAt[right];
      if (leftCut !== rightCut) visit(Math.max(leftCut, rightCut));
      if (leftCut >= rightCut) left = nextEntry[left];
      if (rightCut >= leftCut) right = nextEntry[right];
    }
  }
}
