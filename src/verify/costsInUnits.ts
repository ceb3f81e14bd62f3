import type { OptimalClaim } from "./Claim.js";
import { inUnits, powerOfTen, quickFactor, quickUnits, shortestDecimal } from "./decimals.js";
import type { Faults } from "./Faults.js";
import type { InstanceFacts } from "./InstanceFacts.js";

/**
 * Rounding is accepted only where totals reach this many units, so an answer cannot hide in a coarse unit.
 * It is just under a tenth of 2^48: with fewer, the next finer unit would still fit in 48 bits.
 */
const UNITS_THAT_WARRANT_ROUNDING = 28n * 10n ** 12n;
/** Wider than the range of doubles. */
const MAX_EXPONENT = 400;

/**
 * Each edge's cost as a whole number of units, or nothing after reporting why the unit will not do. Unless costs were
 * rounded, those of the join are exact. Any other may lose digits, since a proof still holds when it gets them back.
 */
export function costsInUnits(
  facts: InstanceFacts,
  { costUnit: { exponent, rounded }, edges }: OptimalClaim,
  faults: Faults,
): bigint[] | undefined {
  if (!Number.isInteger(exponent) || Math.abs(exponent) > MAX_EXPONENT) {
    faults.add(`The cost unit 1e${exponent} is not a usable power of ten.`);
    return undefined;
  }
  const { cost } = facts.graph;
  const factor = quickFactor(exponent);
  let join: Set<number> | undefined;
  const units = new Array<bigint>(cost.length);
  for (let e = 0; e < cost.length; e++) {
    const quick = quickUnits(cost[e], factor);
    if (quick !== undefined) {
      units[e] = BigInt(quick);
      continue;
    }
    const decimal = shortestDecimal(cost[e]);
    if (rounded || decimal.exponent >= exponent || decimal.digits === 0n) {
      units[e] = inUnits(decimal, exponent);
    } else if (!(join ??= new Set(Array.from(edges))).has(e)) {
      units[e] = decimal.digits / powerOfTen(exponent - decimal.exponent);
    } else {
      faults.add(
        `Edge ${facts.edgeName(e)} costs ${cost[e]}, not a multiple of the cost unit 1e${exponent}.`,
      );
      return undefined;
    }
  }
  if (rounded && !warrantsRounding(units, Array.from(edges), facts.vertexCount)) {
    faults.add(`Costs were rounded to multiples of 1e${exponent}, but costs of this size fit a finer unit.`);
    return undefined;
  }
  return units;
}

/** An edge far dearer than the whole join is no reason to round, so it counts only up to a ceiling. */
function warrantsRounding(units: readonly bigint[], join: readonly number[], vertexCount: number): boolean {
  const ceiling = 20n * join.reduce((total, edge) => total + (units[edge] ?? 0n), BigInt(vertexCount));
  let sum = 0n;
  let largest = 0n;
  for (const whole of units) {
    const cost = whole < ceiling ? whole : ceiling;
    sum += cost;
    if (cost > largest) largest = cost;
  }
  return sum >= UNITS_THAT_WARRANT_ROUNDING && BigInt(vertexCount) * largest >= UNITS_THAT_WARRANT_ROUNDING;
}
