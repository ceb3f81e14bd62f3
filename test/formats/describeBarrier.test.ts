import { describeBarrier } from "../../src/formats/export/describeBarrier.js";
import { instanceOf } from "../support/instanceOf.js";

test.each([
  [[0], [2], 2, 4, "0 can take 2 edges, but without it 4 parts of the graph each need one"],
  [[0], [3], 2, 4, "(its bound of 3 counts as 2, as degrees are odd at terminals and even elsewhere)"],
  [[0, 1], [2, 1], 3, 5, "0 and 1 can take 3 edges between them, but without them 5 parts"],
  [[1], [2, 0], -1, 1, "1 is a terminal and so needs an edge, but its bound is 0"],
  [[], [], 0, 2, "2 parts of the graph each hold an odd number of terminals"],
])("the barrier %j under the bounds %j gets its sentence", (vertices, bounds, capacity, oddParts, words) => {
  const barrier = { vertices: Int32Array.from(vertices), capacity, oddParts };
  expect(describeBarrier(instanceOf(3, [], [1, 2], bounds), barrier)).toContain(words);
});
