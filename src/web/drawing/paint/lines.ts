import type { Stroke } from "../Scene.js";
import type { Sheet } from "./Sheet.js";

const LANE_WIDTH = 5;

/** x and y in turn, in pixels. Nothing for a straight line that is out of view. */
export function pointsOf(sheet: Sheet, { index, source, target, step }: Stroke): number[] | undefined {
  const { scale, left, top } = sheet.view;
  const [x1, y1, x2, y2] = [
    sheet.x(source.index),
    sheet.y(source.index),
    sheet.x(target.index),
    sheet.y(target.index),
  ];
  const bends = sheet.graph.bends.get(index);
  if (!bends && !sheet.shows(x1, y1, x2, y2)) return undefined;
  const between = bends?.map((value, i) => value * scale + (i % 2 ? top : left)) ?? [];
  if (!step) return [x1, y1, ...between, x2, y2];

  // A walk's ends are in its own order, and each further pass of an edge gets a lane beside the last.
  const onward = step.isBackwards
    ? between.map((_, i) => between[between.length - 2 - i + 2 * (i % 2)])
    : between;
  const length = Math.hypot(x2 - x1, y2 - y1) || 1;
  const shift =
    ((source.index < target.index ? 1 : -1) * step.pass * LANE_WIDTH * Math.max(0.4, sheet.size)) / length;
  return [x1, y1, ...onward, x2, y2].map((value, i) => value + shift * (i % 2 ? x2 - x1 : y1 - y2));
}

export function traceLine(context: CanvasRenderingContext2D, points: readonly number[]): void {
  for (let i = 0; i < points.length; i += 2) context[i === 0 ? "moveTo" : "lineTo"](points[i], points[i + 1]);
}
