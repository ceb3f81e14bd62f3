import type { Answer } from "../graph/Answer.js";
import type { Instance } from "../graph/Instance.js";
import { checkBarrier } from "./checkBarrier.js";
import { checkOptimal } from "./checkOptimal.js";
import { Faults } from "./Faults.js";
import { InstanceFacts } from "./InstanceFacts.js";

/** The reasons why `answer` is not proven for `instance`, in plain words. Empty when it is proven. */
export function checkAnswer(instance: Instance, answer: Answer): string[] {
  const facts = new InstanceFacts(instance);
  const faults = new Faults();
  if (answer.status === "INFEASIBLE") {
    checkBarrier(facts, answer.barrier, faults);
    return faults.list();
  }

  const { cost, edges, costUnit, certificate } = answer;
  const prices = toIntegers(certificate.prices, "Price", faults);
  const weights = toIntegers(certificate.weights, "The weight of cut", faults);
  if (faults.count === 0) {
    checkOptimal(facts, { ...certificate, cost, edges, costUnit, stepsPerUnit: 2n, prices, weights }, faults);
  }
  return faults.list();
}

function toIntegers(values: Float64Array, subject: string, faults: Faults): bigint[] {
  const integers = new Array<bigint>(values.length);
  for (let i = 0; i < values.length; i++) {
    if (Number.isInteger(values[i])) integers[i] = BigInt(values[i]);
    else faults.add(`${subject} ${i} is ${values[i]}, not a whole number of half cost units.`);
  }
  return integers;
}
