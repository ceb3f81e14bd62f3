import type { Line, Positions } from "./DrawnGraph.js";

const CURVE_POINTS = 15;

/** An edge's own bends where `project` can place them. Otherwise a curve for each self-loop and parallel edge. */
export function bendsOf(
  edges: readonly (Line & { readonly via: readonly (readonly number[])[] })[],
  { x, y }: Positions,
  spacing: number,
  project?: (point: readonly number[]) => number[],
): Map<number, number[]> {
  const bends = new Map<number, number[]>();
  const byEnds = new Map<number, Line[]>();
  for (const edge of edges) {
    const [low, high] = [edge.source.index, edge.target.index].sort((a, b) => a - b);
    const key = low * x.length + high;
    if (project && edge.via.length > 0) bends.set(edge.index, edge.via.flatMap(project));
    else if (byEnds.has(key)) byEnds.get(key)!.push(edge);
    else byEnds.set(key, [edge]);
  }

  for (const group of byEnds.values()) {
    group.forEach(({ index, source: { index: from }, target: { index: to } }, rank) => {
      if (from === to) {
        const radius = spacing * (0.14 + (0.16 * rank) / group.length);
        const angle = (share: number): number => 2 * Math.PI * share;
        bends.set(
          index,
          curve((t) => [x[from] + radius * Math.sin(angle(t)), y[from] - radius * (1 - Math.cos(angle(t)))]),
        );
      } else if (group.length > 1) {
        const bow = (from < to ? 1 : -1) * ((rank + 0.5) / group.length - 0.5) * 1.8;
        const [dx, dy] = [x[to] - x[from], y[to] - y[from]];
        bends.set(
          index,
          curve((t) => [
            x[from] + t * dx - bow * t * (1 - t) * dy,
            y[from] + t * dy + bow * t * (1 - t) * dx,
          ]),
        );
      }
    });
  }
  return bends;
}

function curve(pointAt: (share: number) => number[]): number[] {
  return Array.from({ length: CURVE_POINTS }, (_, i) => pointAt((i + 1) / (CURVE_POINTS + 1))).flat();
}
