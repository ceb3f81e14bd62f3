import { compareSolvers, INTEGER_PROGRAM_LIMIT_MS } from "../compareSolvers.js";
import { geometricMean, startTable } from "../figures.js";
import { FAMILIES, generateInstance } from "../generateInstance.js";

const SIZES = [10_000, 30_000, 100_000];

export function run() {
  const printRow = startTable("Five families, in ms", [
    "Instance",
    "Integer program",
    "LEMON",
    "Matching",
    "Matching, warm",
    "Rounding",
    "Rounding, warm",
    "MB: LEMON",
    "MB: matching",
    "MB: rounding",
  ]);
  const speedUps = SIZES.map((size) => {
    const ratios = FAMILIES.map((family) => {
      const options = { samples: size <= 30_000 ? 5 : 3, laterSolves: 5 };
      const { integer, lemon, matching, rounding, warmMatching, warmRounding } = compareSolvers(
        generateInstance(family, size),
        options,
      );
      const times = [matching.ms, warmMatching.warmMs, rounding.ms, warmRounding.warmMs];
      const memory = [lemon, matching, rounding].map(({ megabytes }) => megabytes);
      printRow(
        `${family}-${size}`,
        integer.ms || `> ${INTEGER_PROGRAM_LIMIT_MS}`,
        lemon.ms,
        ...times,
        ...memory,
      );
      return times.map((ms) => lemon.ms / ms);
    });
    const columns = ratios[0].map((_, column) => ratios.map((row) => row[column]));
    return columns.map((column) => `${geometricMean(column).toFixed(1)} (${Math.min(...column).toFixed(1)})`);
  });

  const printSummary = startTable("Times as fast as LEMON: geometric mean (worst family)", [
    "Vertices",
    "Matching",
    "Matching, warm",
    "Rounding",
    "Rounding, warm",
  ]);
  SIZES.forEach((size, i) => printSummary(size, ...speedUps[i]));
}
