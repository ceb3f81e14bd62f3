import type { BoundInput } from "../graph/buildBounds.js";
import type { GraphInput } from "../graph/buildGraph.js";
import type { Problem } from "../graph/Problem.js";
import type { ProblemList } from "../graph/ProblemList.js";
import type { ReadOptions } from "./ReadOptions.js";

/**
 * Knows one format's syntax and nothing else: the rules for costs, terminals and bounds are applied afterwards,
 * in one place. A reader adds a problem and goes on where it can, and throws an `InputError` where it cannot.
 */
export type Reader = (text: string, reading: Reading) => Draft;

export interface Reading {
  readonly options: ReadOptions;
  readonly problems: ProblemList;
  /** Sentences on what was assumed or left out. */
  readonly notes: string[];
}

/** What a file says, not yet checked. */
export interface Draft extends GraphInput {
  readonly name?: string;
  readonly description?: string;
  readonly terminals?: readonly string[];
  readonly degreeBounds?: readonly BoundInput[];
  /** The column that held the costs, in formats that have a choice. */
  readonly costColumn?: string;
  readonly linesOf: LineFinder;
}

/** The line of each path into a draft, such as `["edges", 3, "cost"]`. Asked only when there are problems. */
export type LineFinder = (paths: readonly Problem["path"][]) => (number | undefined)[];
