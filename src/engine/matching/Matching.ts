import type { IntegerInstance } from "../IntegerInstance.js";
import type { Progress } from "../Progress.js";
import { Clusters } from "./Clusters.js";
import { localNumbering } from "./localNumbering.js";
import { Network } from "./Network.js";
import { Regions } from "./Regions.js";
import { Schedule } from "./Schedule.js";
import { Trees } from "./Trees.js";

/** The whole state of the blossom algorithm. */
export interface Matching {
  readonly network: Network;
  readonly regions: Regions;
  readonly clusters: Clusters;
  readonly schedule: Schedule;
  readonly trees: Trees;
}

/** Every cluster has a mate, and `clusters.weight` is final. */
export interface FinishedMatching extends Matching {
  /** The clusters that have a region. */
  readonly outermost: Int32Array;
}

export function createMatching(instance: IntegerInstance, progress: Progress): Matching {
  const network = new Network(instance, localNumbering(instance, progress));
  const regions = new Regions(network.siteLimit);
  const clusters = new Clusters(network, regions);
  const schedule = new Schedule(network, regions, clusters, progress);
  return { network, regions, clusters, schedule, trees: new Trees(network, regions, clusters, schedule) };
}
