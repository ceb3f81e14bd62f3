import { useEffect, useMemo, useRef, useState, type ReactNode } from "react";
import { Drawing, type Selection } from "../drawing/Drawing.js";
import { MAX_DRAWN } from "../drawing/DrawnGraph.js";
import type { Scene } from "../drawing/Scene.js";
import type { GraphSummaryFragment } from "../generated/operations.js";
import { useCanEdit } from "../shell/useCanEdit.js";
import { formatNumber } from "../ui/format.js";
import { Section } from "../ui/Section.js";
import { Empty, Loaded } from "../ui/states.js";
import { showDraft, type Draft } from "./Draft.js";
import { FindVertex } from "./FindVertex.js";
import type { DraftSubject } from "./saveDraft.js";
import { useDrawnGraph } from "./useDrawnGraph.js";
import { VertexEditor } from "./VertexEditor.js";

interface Props {
  readonly graph: GraphSummaryFragment;
  readonly scene: Scene;
  /** The marks that the user may change, if any. */
  readonly editing?: Pick<DraftSubject, "saved" | "instance"> & { readonly baseRunId?: string };
  readonly header: ReactNode;
  /** Under the drawing. */
  readonly controls?: ReactNode;
  /** The top of the side panel. It is given a way to show a vertex. */
  readonly summary: (reveal: (vertex: number) => void) => ReactNode;
  readonly children: ReactNode;
}

/** The frame that graphs, instances and runs share: a drawing, and a panel beside it. */
export function Studio({ graph, scene, editing, header, controls, summary, children }: Props): ReactNode {
  const drawn = useDrawnGraph(graph);
  const canEdit = useCanEdit();
  const [selection, setSelection] = useState<Selection>();
  const [draft, setDraft] = useState<Draft>(new Map());
  const saved = editing?.saved;
  const shown = useMemo(() => (saved ? showDraft(scene, saved, draft) : scene), [scene, saved, draft]);
  const reveal = (vertex: number): void => setSelection({ vertex, reveal: true });
  const ids = drawn.data?.ids;
  const chosen = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (selection) chosen.current?.scrollIntoView({ block: "nearest" });
  }, [selection, draft]);

  return (
    <div className="studio">
      {header}
      <div className="stage card">
        <Loaded query={drawn}>
          {(picture) =>
            picture ? (
              <Drawing graph={picture} scene={shown} selection={selection} onSelect={setSelection} />
            ) : (
              <Empty>
                A graph of more than {formatNumber(MAX_DRAWN)} vertices is not drawn. It can still be solved
                and downloaded.
              </Empty>
            )
          }
        </Loaded>
        {controls}
      </div>
      <aside className="panel card">
        {summary(reveal)}
        {ids && (
          <Section title="Vertex">
            <FindVertex ids={ids} onFind={reveal} />
            <div ref={chosen} className={`form ${selection || draft.size > 0 ? "chosen" : ""}`}>
              <h3 aria-live="polite">{selection && <bdi>{ids[selection.vertex]}</bdi>}</h3>
              {editing && canEdit && (
                <VertexEditor
                  subject={{ ...editing, graphId: graph.id, ids }}
                  baseRunId={editing.baseRunId}
                  vertex={selection?.vertex}
                  draft={draft}
                  onChange={setDraft}
                />
              )}
            </div>
          </Section>
        )}
        {children}
      </aside>
    </div>
  );
}
