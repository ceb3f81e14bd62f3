import type { Rounding, SolveEvent } from "./SolveEvent.js";

export const METHODS = ["ITERATED_ROUNDING", "MATCHING"] as const;
export type Method = (typeof METHODS)[number];

export interface SolveOptions {
  /** Default: `ITERATED_ROUNDING`. */
  readonly method?: Method;
  /** Default: `ONE_EDGE` for a first LP solution of at most 200 edges, `ALL_INTEGRAL` above that. */
  readonly rounding?: Rounding;
  /** Whether a matching seeds the first LP. Default: see `warmStartByDefault`. */
  readonly warmStart?: boolean;
  /** Called synchronously. The arrays in an event must not be changed or transferred. */
  readonly onEvent?: (event: SolveEvent) => void;
  /** Asked every few milliseconds, with the bound proven so far. Once it returns true, the solve ends as `STOPPED`. */
  readonly shouldStop?: (lowerBound: number) => boolean;
}

/** Small instances go without, so that their histories show fractional rounds. */
export function warmStartByDefault(terminalCount: number): boolean {
  return terminalCount > 200;
}
