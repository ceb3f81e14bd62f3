import type { Tour } from "./Tour.js";

/** Christofides' for a closed tour, and Hoogeveen's for an open one. */
export function ratioOf({ start, end }: Tour): { value: number; text: string } {
  return start === end ? { value: 3 / 2, text: "3/2" } : { value: 5 / 3, text: "5/3" };
}

/** Allows for the last digits of a floating-point product, and of costs that had to be rounded. */
export function isWithinRatio(tour: Tour, cost: number, lowerBound: number): boolean {
  return cost <= ratioOf(tour).value * lowerBound * (1 + 1e-11);
}
