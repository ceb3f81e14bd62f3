import { formatNumber, formatValue } from "../../ui/format.js";
import { BOUND_COLOUR, EDGE_LOOKS, type EdgeLook, type EdgeMark } from "../marks.js";
import type { Stroke } from "../Scene.js";
import { pointsOf, traceLine } from "./lines.js";
import { inPaths, type Sheet } from "./Sheet.js";

/** The room between neighbours, in pixels, from which each detail is drawn. */
const ROOM_FOR = { dashes: 6, arrows: 16, values: 22, steps: 56, costs: 120 };

export function paintEdges(sheet: Sheet, mark: EdgeMark, strokes: readonly Stroke[]): void {
  const { context, size, room } = sheet;
  const look = EDGE_LOOKS[mark];
  const isBackground = look.width === 1;
  const widthOf = (value = 1): number =>
    isBackground
      ? Math.min(1, 0.5 + size)
      : Math.max(room > ROOM_FOR.dashes ? 1.8 : 1.2, look.width * size * Math.min(2, value));

  const byWidth = new Map<number, number[][]>();
  for (const stroke of strokes) {
    const points = pointsOf(sheet, stroke);
    if (!points) continue;
    const width = Math.round(4 * widthOf(stroke.value)) / 4;
    if (!byWidth.has(width)) byWidth.set(width, []);
    byWidth.get(width)!.push(points);
    if (isBackground ? room > ROOM_FOR.costs : room > ROOM_FOR.arrows && (stroke.step ?? stroke.value))
      annotate(sheet, look, stroke, points);
  }

  function draw(lines: readonly number[][], colour: string, width: number, dash?: readonly number[]): void {
    Object.assign(context, {
      strokeStyle: colour,
      lineWidth: width,
      lineCap: dash || width < 2 ? "butt" : "round",
    });
    context.setLineDash(
      dash && room > ROOM_FOR.dashes ? dash.map((length) => length * Math.max(0.4, size)) : [],
    );
    inPaths(
      context,
      lines,
      (points) => traceLine(context, points),
      () => context.stroke(),
    );
  }
  for (const [width, lines] of byWidth) {
    if (look.glow) draw(lines, look.glow, width + 2 + 8 * size);
    draw(lines, look.colour, width, look.dash);
  }
}

/** Writes an edge's cost or value, or draws a step's arrow and number. */
function annotate(
  sheet: Sheet,
  { colour }: EdgeLook,
  { value, step, cost }: Stroke,
  points: readonly number[],
): void {
  const { context, size, room } = sheet;
  const middle = 2 * ((points.length / 2 - 1) >> 1);
  const [x1, y1, x2, y2] = points.slice(middle, middle + 4);
  const share = step?.pass ? 0.62 : 0.5;
  const [x, y] = [x1 + share * (x2 - x1), y1 + share * (y2 - y1)];
  if (!sheet.shows(x, y)) return;
  const length = Math.hypot(x2 - x1, y2 - y1) || 1;
  const [dx, dy] = [(x2 - x1) / length, (y2 - y1) / length];
  const spots = (width: number): number[][] =>
    [1, -1].map((side) => [x - side * dy * (width / 2 + 7), y + side * dx * 13]);

  if (value !== undefined && room > ROOM_FOR.values)
    sheet.label(1, { text: formatValue(value), colour, spots, isBold: true });
  if (cost !== undefined) sheet.label(2, { text: formatNumber(cost, 6), colour: BOUND_COLOUR, spots });
  if (!step) return;
  // Beside costs, a step's number needs a sign.
  const text = room > ROOM_FOR.costs ? `#${step.number}` : String(step.number);
  if (room > ROOM_FOR.steps) sheet.label(1, { text, colour, spots });
  const reach = 2 + 5 * size;
  context.fillStyle = colour;
  context.beginPath();
  context.moveTo(x + reach * dx, y + reach * dy);
  for (const side of [0.8, -0.8]) context.lineTo(x - reach * (dx + side * dy), y - reach * (dy - side * dx));
  context.fill();
}
