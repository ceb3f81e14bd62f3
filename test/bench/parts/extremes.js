import { compareSolvers, INTEGER_PROGRAM_LIMIT_MS } from "../compareSolvers.js";
import { startTable } from "../figures.js";
import { generateInstance } from "../generateInstance.js";

const CASES = [
  ["postman", 100, {}],
  ["dense", 500, { samples: 1 }],
  // LEMON's reduction would have a billion edges.
  ["complete", 1000, { withLemon: false }],
  ["hubs", 100_000, { samples: 1 }],
  ["postman", 1_000_000, { samples: 1 }],
];

export function run() {
  const printRow = startTable("Small, dense and large, in ms", [
    "Instance",
    "Edges",
    "Integer program",
    "LEMON",
    "Matching",
    "Rounding",
    "MB: LEMON",
    "MB: matching",
    "MB: rounding",
    "Slowest stop: matching",
    "Slowest stop: rounding",
  ]);
  for (const [family, size, options] of CASES) {
    const instance = generateInstance(family, size);
    const { integer, lemon, matching, rounding } = compareSolvers(instance, options);
    printRow(
      `${family}-${size}`,
      instance.graph.cost.length,
      integer.ms || `> ${INTEGER_PROGRAM_LIMIT_MS}`,
      ...[lemon, matching, rounding].map(({ ms }) => ms),
      ...[lemon, matching, rounding].map(({ megabytes }) => megabytes),
      ...[matching, rounding].map(({ longestSilenceMs }) => longestSilenceMs),
    );
  }
}
