import type { Point } from "../graph/edgeDetails.js";
import { parseNumber } from "./parseNumber.js";

/** The points of a well-known text such as "LINESTRING (0 1, 2 3)", without heights. Undefined for other text. */
export function parseLineString(text: string): Point[] | undefined {
  const list = /^LINESTRING ?Z? ?\(([^()]*)\)$/i.exec(text.trim())?.[1];
  const points = list?.split(",").map((point) => {
    const [x = "", y = ""] = point.trim().split(/\s+/);
    return [parseNumber(x) ?? NaN, parseNumber(y) ?? NaN];
  });
  return points && points.length >= 2 && points.every((point) => point.every(Number.isFinite))
    ? points
    : undefined;
}

export function lineString(points: readonly Point[]): string {
  return `LINESTRING (${points.map((point) => point.join(" ")).join(", ")})`;
}

/** The bends of a line as seen from `source`, since an undirected edge's line may be drawn from either end. */
export function bendsFrom(source: Point | undefined, line: readonly Point[]): Point[] {
  const distance = ([x, y]: Point): number => (source ? Math.hypot(x - source[0], y - source[1]) : 0);
  const bends = line.slice(1, -1);
  return distance(line[0]) <= distance(line[line.length - 1]) ? bends : bends.reverse();
}
