import { useEffect, useRef, type KeyboardEvent, type ReactNode } from "react";
import type { DrawnGraph } from "./DrawnGraph.js";
import { Legend } from "./Legend.js";
import type { Scene } from "./Scene.js";
import { Viewport } from "./Viewport.js";

export interface Selection {
  readonly vertex: number;
  /** Whether it was chosen elsewhere than on the drawing, and so may be out of view. */
  readonly reveal?: boolean;
}

interface Props {
  readonly graph: DrawnGraph;
  readonly scene: Scene;
  readonly selection?: Selection;
  readonly onSelect: (selection: Selection | undefined) => void;
}

const PAN = 80;
const ZOOM = 1.5;

export function Drawing({ graph, scene, selection, onSelect }: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const viewport = useRef<Viewport>(null);

  useEffect(() => {
    const opened = (viewport.current = new Viewport(frame.current!, canvas.current!, graph));
    return () => opened.close();
  }, [graph]);
  useEffect(() => viewport.current?.show(scene, selection?.vertex), [graph, scene, selection]);
  useEffect(() => {
    if (!selection?.reveal) return;
    viewport.current?.reveal(selection.vertex);
    frame.current?.scrollIntoView({ block: "nearest" });
  }, [selection]);

  function select(point: { clientX: number; clientY: number }): void {
    const vertex = viewport.current?.vertexAt(point);
    onSelect(vertex === undefined ? undefined : { vertex });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const view = viewport.current!;
    const actions: Partial<Record<string, () => void>> = {
      ArrowLeft: () => view.panBy(-PAN, 0),
      ArrowRight: () => view.panBy(PAN, 0),
      ArrowUp: () => view.panBy(0, -PAN),
      ArrowDown: () => view.panBy(0, PAN),
      "+": () => view.zoomBy(ZOOM),
      "=": () => view.zoomBy(ZOOM),
      "-": () => view.zoomBy(1 / ZOOM),
      "0": () => view.fit(),
      Escape: () => onSelect(undefined),
    };
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }

  return (
    <figure className="drawing">
      <div
        ref={frame}
        className="frame"
        role="application"
        aria-label="Drawing of the graph. Arrow keys pan, plus and minus zoom, and 0 shows all."
        tabIndex={0}
        onClick={select}
        onKeyDown={onKeyDown}
      >
        <canvas ref={canvas} />
      </div>
      <div className="zoom">
        <button aria-label="Zoom in" onClick={() => viewport.current?.zoomBy(ZOOM)}>
          +
        </button>
        <button aria-label="Zoom out" onClick={() => viewport.current?.zoomBy(1 / ZOOM)}>
          −
        </button>
        <button aria-label="Show all" onClick={() => viewport.current?.fit()}>
          Fit
        </button>
      </div>
      <Legend graph={graph} scene={scene} />
    </figure>
  );
}
