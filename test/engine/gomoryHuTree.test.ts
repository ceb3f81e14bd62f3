import { gomoryHuTree } from "../../src/engine/core/gomoryHuTree.js";
import { Progress } from "../../src/engine/Progress.js";
import { seededRandom } from "../support/seededRandom.js";

test("each tree edge gives a minimum cut between its ends", () => {
  for (let seed = 0; seed < 200; seed++) {
    const pick = seededRandom(seed);
    const nodeCount = 2 + pick(6);
    const source = Array.from({ length: nodeCount + pick(8) }, (_, i) =>
      i < nodeCount ? i : pick(nodeCount),
    );
    const target = source.map((_, i) => (i < nodeCount ? pick(i) : pick(nodeCount)));
    const capacity = source.map(() => (1 + pick(8)) / 8);
    const holds = (set, node) => (set >> node) & 1;
    const valueOf = (set) =>
      capacity.reduce((sum, amount, i) => sum + amount * (holds(set, source[i]) ^ holds(set, target[i])), 0);
    const sets = Array.from({ length: 2 ** nodeCount }, (_, set) => set);

    const { parent, value } = gomoryHuTree({ nodeCount, source, target, capacity }, new Progress());
    for (let node = 1; node < nodeCount; node++) {
      const isBelow = (other) => other === node || (other !== 0 && isBelow(parent[other]));
      const below = parent.reduce((set, _, other) => set | (Number(isBelow(other)) << other), 0);
      const least = Math.min(
        ...sets.filter((set) => holds(set, node) > holds(set, parent[node])).map(valueOf),
      );
      expect([value[node], valueOf(below)]).toEqual([least, least]);
    }
  }
});
