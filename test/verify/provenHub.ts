import { instanceOf } from "../support/instanceOf.js";

/** Hub 0 reaches the terminals 1 to 4 at 1 each but may take 3 edges, so in effect 2. Vertex 5 lies apart. */
export const hub = instanceOf(
  6,
  [
    [0, 1, 1],
    [0, 2, 1],
    [0, 3, 1],
    [0, 4, 1],
    [1, 2, 5],
    [3, 4, 5],
    [5, 5, 0],
  ],
  [1, 2, 3, 4],
  [3],
);

/** A proof worked out without the engine: four moats of 2.5, less twice the hub's price of 1.5. */
export function hubAnswer() {
  return {
    status: "OPTIMAL",
    cost: 7,
    edges: [0, 1, 5],
    certificate: {
      scale: "2",
      degreePrices: [{ vertex: "0", price: "3" }],
      cuts: ["1", "2", "3", "4"].map((vertex) => ({ parent: null, vertices: [vertex], weight: "5" })),
    },
  };
}
