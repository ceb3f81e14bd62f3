import type { Barrier, Certificate } from "../../graph/Answer.js";
import { barrierOf } from "../barrierOf.js";
import type { IntegerInstance } from "../IntegerInstance.js";
import { minimalJoin } from "../minimalJoin.js";
import type { Progress } from "../Progress.js";
import { growMatching } from "./growMatching.js";
import { joinArcs } from "./joinArcs.js";
import { createMatching, type FinishedMatching } from "./Matching.js";
import { NO_EDGE, type Network } from "./Network.js";
import { readBarrier } from "./readBarrier.js";
import { readCertificate } from "./readCertificate.js";

export type MatchingOutcome = OptimalMatching | { readonly status: "INFEASIBLE"; readonly barrier: Barrier };

export interface OptimalMatching {
  readonly status: "OPTIMAL";
  readonly edges: Int32Array;
  readonly certificate: Certificate;
  readonly matching: FinishedMatching;
}

export function solveByMatching(instance: IntegerInstance, progress: Progress): MatchingOutcome {
  const closedTerminal = instance.capacity.indexOf(-1);
  if (closedTerminal >= 0) return infeasible(instance, Int32Array.of(closedTerminal));
  const growing = createMatching(instance, progress);
  progress.check();
  if (!growMatching(growing, progress)) return infeasible(instance, readBarrier(growing));
  const matching = { ...growing, outermost: growing.clusters.settle() };
  const arcs = joinArcs(matching);
  progress.check();
  const edges = minimalJoin(instance, edgesOf(matching.network, arcs));
  progress.check();
  return { status: "OPTIMAL", edges, certificate: readCertificate(matching), matching };
}

function edgesOf(network: Network, arcs: readonly number[]): Int32Array {
  const edges = new Int32Array(arcs.length);
  let count = 0;
  for (let i = 0; i < arcs.length; i++) {
    const edge = network.edgeOf(arcs[i]);
    if (edge !== NO_EDGE) edges[count++] = edge;
  }
  return edges.slice(0, count).sort();
}

/** An odd component is the plainer reason, so it comes first: no change of bounds would help. */
function infeasible(instance: IntegerInstance, blockingVertices: Int32Array): MatchingOutcome {
  const empty = barrierOf(instance, new Int32Array(0));
  return {
    status: "INFEASIBLE",
    barrier: empty.oddParts > 0 ? empty : barrierOf(instance, blockingVertices),
  };
}
