import type { Certificate } from "../../graph/Answer.js";
import { cutForest } from "../cutForest.js";
import type { Matching } from "./Matching.js";
import { NO_CENTRE, NO_REGION } from "./Regions.js";

/**
 * The dual solution of a finished matching, on the instance's own graph.
 *
 * The copies of a split vertex have the same links, so whenever time passes they are in the same region, or alone
 * at the same rate. Hence a region of positive weight holds all of them or none, and the vertex's own site can
 * speak for them.
 */
export function readCertificate(matching: Matching): Certificate {
  const { network, regions, clusters } = matching;
  const { vertexCount } = network.instance;
  const { firstChild, sibling, centre } = regions;
  const price = priceClosedVertices(matching);
  const innermostCut = new Int32Array(vertexCount).fill(-1);
  const parents: number[] = [];
  const weights: number[] = [];

  const cutAround = new Int32Array(regions.count).fill(-1);
  const queue = regions.outermost();
  for (let i = 0; i < queue.length; i++) {
    const region = queue[i];
    const weight = clusters.weight(region);
    let cut = cutAround[region];
    if (weight > 0) {
      parents.push(cut);
      cut = weights.push(weight) - 1;
    }
    const site = centre[region];
    if (site !== NO_CENTRE && site < vertexCount) {
      innermostCut[site] = cut;
      if (weight < 0) price[site] = -weight;
    }
    for (let child = firstChild[region]; child !== NO_REGION; child = sibling[child]) {
      cutAround[child] = cut;
      queue.push(child);
    }
  }

  const pricedVertices = positionsOfPositive(price);
  return {
    pricedVertices,
    prices: Float64Array.from(pricedVertices, (vertex) => price[vertex]),
    cuts: cutForest(parents, innermostCut),
    weights: new Float64Array(weights),
  };
}

/** Regions grow past a vertex bounded at 0. Its price, which costs the dual nothing, makes up for that. */
function priceClosedVertices({ network, clusters }: Matching): Float64Array {
  const { vertexCount, source, target, cost, capacity } = network.instance;
  const price = new Float64Array(vertexCount);
  if (!capacity.includes(0)) return price;
  for (let edge = 0; edge < source.length; edge++) {
    const closed = capacity[source[edge]] === 0 ? source[edge] : target[edge];
    if (capacity[closed] !== 0) continue;
    const neighbour = source[edge] ^ target[edge] ^ closed;
    price[closed] = Math.max(price[closed], clusters.radius(neighbour) - 2 * cost[edge]);
  }
  return price;
}

function positionsOfPositive(values: Float64Array): Int32Array {
  const positions: number[] = [];
  for (let i = 0; i < values.length; i++) if (values[i] > 0) positions.push(i);
  return new Int32Array(positions);
}
