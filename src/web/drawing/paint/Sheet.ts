import type { DrawnGraph } from "../DrawnGraph.js";

/** From the graph's coordinates to pixels: multiply by `scale`, and add `left` or `top`. */
export interface View {
  readonly scale: number;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

interface Label {
  readonly text: string;
  /** The middle of the places where it may go, best first. */
  readonly spots: (width: number) => number[][];
  readonly colour: string;
  readonly isBold?: boolean;
}

const MARGIN = 30;
const CELL = 4;
const LABEL_HEIGHT = 12;
const MAX_LABEL_LENGTH = 28;

/** One painting of a graph: the canvas, where things are on it, and the labels that wait for a free spot. */
export class Sheet {
  /** The usual distance between neighbours, in pixels. */
  readonly room: number;
  /** From near 0 where the graph is crowded, to 1 where marks can have their full size. */
  readonly size: number;
  private readonly labels: Label[][] = [[], [], []];
  private readonly taken = new Set<number>();

  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly graph: DrawnGraph,
    readonly view: View,
  ) {
    this.room = graph.spacing * view.scale;
    this.size = Math.min(1, (this.room / 70) ** 0.7);
  }

  x(vertex: number): number {
    return this.graph.x[vertex] * this.view.scale + this.view.left;
  }

  y(vertex: number): number {
    return this.graph.y[vertex] * this.view.scale + this.view.top;
  }

  /** Whether the box between two points may show. */
  shows(x1: number, y1: number, x2 = x1, y2 = y1): boolean {
    const { width, height } = this.view;
    return (
      Math.max(x1, x2) > -MARGIN &&
      Math.min(x1, x2) < width + MARGIN &&
      Math.max(y1, y2) > -MARGIN &&
      Math.min(y1, y2) < height + MARGIN
    );
  }

  /** Rank 0 gets the first pick of spots, and rank 2 the last. */
  label(rank: 0 | 1 | 2, label: Label): void {
    this.labels[rank].push(label);
  }

  /** Keeps labels off a box. Returns false, and takes nothing, if `onlyIfFree` and part of it is taken. */
  take(x: number, y: number, width: number, height: number, onlyIfFree = false): boolean {
    const cells: number[] = [];
    for (let column = Math.round((x - width / 2) / CELL); column < (x + width / 2) / CELL - 0.5; column++) {
      for (let row = Math.round((y - height / 2) / CELL); row < (y + height / 2) / CELL - 0.5; row++) {
        cells.push(column * 4096 + row);
      }
    }
    if (onlyIfFree && cells.some((cell) => this.taken.has(cell))) return false;
    for (const cell of cells) this.taken.add(cell);
    return true;
  }

  writeLabels(): void {
    const { context, view } = this;
    Object.assign(context, {
      textAlign: "center",
      textBaseline: "middle",
      lineWidth: 4,
      strokeStyle: "#fffffff0",
    });
    context.setLineDash([]);
    for (const { text, spots, colour, isBold } of this.labels.flat()) {
      const shown = text.length > MAX_LABEL_LENGTH ? `${text.slice(0, MAX_LABEL_LENGTH)}…` : text;
      context.font = `${isBold ? "700 14px" : "11px"} system-ui, sans-serif`;
      const { width } = context.measureText(shown);
      const isInside = (x: number): boolean => x > width / 2 && x < view.width - width / 2;
      const spot = spots(width).find(
        ([x, y]) => isInside(x) && this.take(x, y, width + 2, LABEL_HEIGHT, true),
      );
      if (!spot) continue;
      context.fillStyle = colour;
      context.strokeText(shown, spot[0], spot[1]);
      context.fillText(shown, spot[0], spot[1]);
    }
  }
}

/** Browsers take far longer over one huge path than over the same in pieces. */
export function inPaths<Item>(
  context: CanvasRenderingContext2D,
  items: Iterable<Item>,
  trace: (item: Item) => void,
  finish: () => void,
): void {
  let count = 0;
  context.beginPath();
  for (const item of items) {
    trace(item);
    if (++count % 100 > 0) continue;
    finish();
    context.beginPath();
  }
  finish();
}
