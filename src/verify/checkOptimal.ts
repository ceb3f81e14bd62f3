import { checkCertificate } from "./checkCertificate.js";
import { checkJoin } from "./checkJoin.js";
import type { OptimalClaim } from "./Claim.js";
import { costsInUnits } from "./costsInUnits.js";
import { nearestDouble } from "./decimals.js";
import type { Faults } from "./Faults.js";
import type { InstanceFacts } from "./InstanceFacts.js";

/** Checks that the edges are a join within the bounds, that it has the stated cost, and that none is cheaper. */
export function checkOptimal(facts: InstanceFacts, claim: OptimalClaim, faults: Faults): void {
  const costs = costsInUnits(facts, claim, faults);
  if (costs === undefined) return;
  const joinCost = checkJoin(facts, claim.edges, costs, faults);
  const cost = nearestDouble(joinCost, claim.costUnit.exponent);
  if (cost !== claim.cost) faults.add(`The join's edges cost ${cost}, not the stated ${claim.cost}.`);
  checkCertificate(facts, claim, costs, joinCost, faults);
}
