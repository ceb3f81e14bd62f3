import type { Point } from "../../graph/edgeDetails.js";

// The formulas are those of Reinelt's TSPLIB 95, with its values for pi and the earth's radius.
const PI = 3.141592;
const EARTH_KM = 6378.388;

type Distance = (a: Point, b: Point) => number;

const gap = (a: Point, b: Point, axis: number): number => Math.abs((a[axis] ?? 0) - (b[axis] ?? 0));
const squared: Distance = (a, b) => gap(a, b, 0) ** 2 + gap(a, b, 1) ** 2 + gap(a, b, 2) ** 2;

const euclidean: Distance = (a, b) => Math.round(Math.sqrt(squared(a, b)));
const manhattan: Distance = (a, b) => Math.round(gap(a, b, 0) + gap(a, b, 1) + gap(a, b, 2));
const maximum: Distance = (a, b) => Math.round(Math.max(gap(a, b, 0), gap(a, b, 1), gap(a, b, 2)));

/** GEO writes 12° 30′ as 12.30. The published tour lengths need the degrees cut off, not rounded. */
export function toDegrees(value: number): number {
  const whole = Math.trunc(value);
  return whole + (5 * (value - whole)) / 3;
}

/** Points are a latitude and then a longitude. */
const geographic: Distance = (a, b) => {
  const radians = (value: number): number => (PI * toDegrees(value)) / 180;
  const q1 = Math.cos(radians(a[1]) - radians(b[1]));
  const q2 = Math.cos(radians(a[0]) - radians(b[0]));
  const q3 = Math.cos(radians(a[0]) + radians(b[0]));
  const cosine = Math.max(-1, Math.min(1, 0.5 * ((1 + q1) * q2 - (1 - q1) * q3)));
  return Math.trunc(EARTH_KM * Math.acos(cosine) + 1);
};

/** By EDGE_WEIGHT_TYPE. */
export const DISTANCES: ReadonlyMap<string, Distance> = new Map<string, Distance>([
  ["EUC_2D", euclidean],
  ["EUC_3D", euclidean],
  ["CEIL_2D", (a, b) => Math.ceil(Math.sqrt(squared(a, b)))],
  ["MAN_2D", manhattan],
  ["MAN_3D", manhattan],
  ["MAX_2D", maximum],
  ["MAX_3D", maximum],
  ["GEO", geographic],
  ["ATT", (a, b) => Math.ceil(Math.sqrt(squared(a, b) / 10))],
]);
