/**
 * The cuts as one tree, under an extra root that stands for the whole graph. It is split into heavy paths, so
 * a lowest common ancestor takes a logarithmic number of steps however deep the tree is.
 */
export class CutTree {
  readonly root: number;
  private readonly depth: Int32Array;
  /** The highest node of each node's heavy path. */
  private readonly top: Int32Array;

  /** `parents` holds -1 or a cut for each cut. Gives nothing if they form a cycle. */
  static from(parents: Int32Array): CutTree | undefined {
    const root = parents.length;
    const parent = parents.map((cut) => (cut === -1 ? root : cut));
    const waitingChildren = new Int32Array(root + 1);
    for (let cut = 0; cut < root; cut++) waitingChildren[parent[cut]]++;

    const bottomUp = new Int32Array(root);
    let length = 0;
    for (let cut = 0; cut < root; cut++) if (waitingChildren[cut] === 0) bottomUp[length++] = cut;
    for (let i = 0; i < length; i++) {
      const above = parent[bottomUp[i]];
      if (above !== root && --waitingChildren[above] === 0) bottomUp[length++] = above;
    }
    return length === root ? new CutTree(parent, bottomUp) : undefined;
  }

  private constructor(
    readonly parent: Int32Array,
    /** Every cut, each before its parent. */
    readonly bottomUp: Int32Array,
  ) {
    this.root = parent.length;
    const size = new Int32Array(this.root + 1).fill(1);
    const heavyChild = new Int32Array(this.root + 1).fill(-1);
    for (let i = 0; i < bottomUp.length; i++) {
      const cut = bottomUp[i];
      const above = parent[cut];
      size[above] += size[cut];
      if (heavyChild[above] === -1 || size[cut] > size[heavyChild[above]]) heavyChild[above] = cut;
    }

    this.depth = new Int32Array(this.root + 1);
    this.top = new Int32Array(this.root + 1).fill(this.root);
    for (let i = bottomUp.length - 1; i >= 0; i--) {
      const cut = bottomUp[i];
      this.depth[cut] = this.depth[parent[cut]] + 1;
      this.top[cut] = heavyChild[parent[cut]] === cut ? this.top[parent[cut]] : cut;
    }
  }

  lowestCommonAncestor(a: number, b: number): number {
    const { top, depth, parent } = this;
    while (top[a] !== top[b]) {
      if (depth[top[a]] > depth[top[b]]) a = parent[top[a]];
      else b = parent[top[b]];
    }
    return depth[a] < depth[b] ? a : b;
  }
}
