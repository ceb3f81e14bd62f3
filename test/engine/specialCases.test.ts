import { instanceOf } from "../support/instanceOf.js";
import { solveAndCheck } from "./solveAndCheck.js";
import { WAYS } from "./ways.js";

describe.each(WAYS)("%s", (_, options) => {
  const solved = (...description) => solveAndCheck(instanceOf(...description), options);
  const edgesOf = async (...description) => [...(await solved(...description)).edges];

  test("no terminals, no edges or no vertices give the empty join", async () => {
    expect(await edgesOf(2, [[0, 1, 0]], [])).toEqual([]);
    expect(await edgesOf(2, [], [])).toEqual([]);
    expect(await edgesOf(0, [], [])).toEqual([]);
  });

  test("a free edge is taken once, and free cycles and loops not at all", async () => {
    expect(await edgesOf(2, [[0, 1, 0]], [0, 1], [3, 3])).toEqual([0]);
    expect(
      await edgesOf(
        2,
        [
          [0, 0, 0],
          [0, 1, 0],
          [0, 1, 0],
          [1, 0, 0],
        ],
        [0, 1],
      ),
    ).toHaveLength(1);
  });

  test("decimal costs are exact", async () => {
    expect(
      (
        await solved(
          3,
          [
            [0, 1, 0.1],
            [1, 2, 0.2],
          ],
          [0, 2],
        )
      ).cost,
    ).toBe(0.3);
    const close = await solved(
      3,
      [
        [0, 2, 1_000_000.002],
        [0, 1, 1_000_000],
        [1, 2, 0.001],
      ],
      [0, 2],
    );
    expect(close).toMatchObject({ cost: 1_000_000.001, costUnit: { exponent: -3, rounded: false } });
  });

  test.each([1e16, 1e100])("an unused cost of %d leaves the others exact", async (huge) => {
    const edges = [
      [0, 1, 0.1],
      [1, 2, 0.2],
      [0, 2, 0.301],
      [2, 3, huge],
      [3, 0, huge],
    ];
    expect(await solved(4, edges, [0, 2])).toMatchObject({
      cost: 0.3,
      costUnit: { exponent: -3, rounded: false },
    });
  });

  test("a bound of the wrong parity is lowered and reported", async () => {
    const result = await solved(
      3,
      [
        [0, 1, 1],
        [1, 2, 1],
        [0, 2, 5],
      ],
      [0, 2],
      [2, 1, 1],
    );
    expect([result.cost, [...result.loweredBounds]]).toEqual([5, [0, 1]]);
  });

  test("a bound that costs money has a price, and a huge one is none", async () => {
    const star = [1, 2, 3, 4].map((leaf) => [0, leaf, 1]);
    const bounded = await solved(5, [...star, [1, 2, 10]], [1, 2, 3, 4], [2]);
    expect(bounded.cost).toBe(12);
    expect([...bounded.certificate.pricedVertices]).toEqual([0]);
    expect((await solved(5, star, [1, 2, 3, 4], [2 ** 31 - 1])).cost).toBe(4);
  });

  test("a barrier names the overloaded hub, a terminal bounded at 0, or no vertex for an odd component", async () => {
    const barrier = async (...description) => {
      const { vertices, capacity, oddParts } = (await solved(...description)).barrier;
      return [[...vertices], capacity, oddParts];
    };
    const star = [1, 2, 3, 4].map((leaf) => [0, leaf, 1]);
    expect(await barrier(5, star, [1, 2, 3, 4], [3])).toEqual([[0], 2, 4]);
    expect(await barrier(2, [[0, 1, 1]], [0, 1], [0])).toEqual([[0], -1, 1]);
    expect(
      await barrier(
        4,
        [
          [0, 1, 1],
          [2, 3, 1],
        ],
        [0, 3],
        [1, 1],
      ),
    ).toEqual([[], 0, 2]);
  });
});

test("blossoms nested 30,000 deep overflow no stack", async () => {
  // Each dearer pair of terminals closes an odd cycle around all that came before.
  const depth = 30_000;
  const edges = [];
  for (let level = 1; level <= depth; level++) {
    const [inner, left, right] = [2 * level - 2, 2 * level - 1, 2 * level];
    edges.push([left, right, 2], [inner, left, 10], [inner, right, 10]);
  }
  const far = 2 * depth + 1;
  edges.push([0, far, 1e8]);
  const terminals = Array.from({ length: far + 1 }, (_, vertex) => vertex);
  for (const options of [{ method: "MATCHING" }, {}]) {
    const { cost, certificate } = await solveAndCheck(instanceOf(far + 1, edges, terminals), options);
    const { parent } = certificate.cuts;
    const depths = [];
    parent.forEach((above, cut) => (depths[cut] = above < 0 ? 1 : depths[above] + 1));
    expect(cost).toBe(1e8 + 2 * depth);
    expect(depths.some((reached) => reached >= depth)).toBe(true);
  }
});
