import type { EdgeValues, IterationEvent, RoundEvent } from "../../engine/SolveEvent.js";
import type { CutForest } from "../../graph/CutForest.js";
import type { Graph } from "../../graph/Graph.js";

export type HistoryStep = RoundEvent | Omit<IterationEvent, "rounding">;

/** One line of a history in JSON Lines. */
export function historyLine({ vertexIds }: Graph, step: HistoryStep): string {
  const idsOf = (vertices: Int32Array): string[] => Array.from(vertices, (vertex) => vertexIds[vertex]);
  const cutsOf = ({ parent, start, vertices }: CutForest): object[] =>
    Array.from(parent, (above, i) => ({
      parent: above === -1 ? null : above,
      vertices: idsOf(vertices.subarray(start[i], start[i + 1])),
    }));

  const own =
    step.kind === "round"
      ? {
          iteration: step.iteration,
          numberInIteration: step.number,
          lowerBound: step.lowerBound,
          seededCuts: cutsOf(step.seededCuts),
          addedCuts: cutsOf(step.addedCuts),
          addedPathCount: step.addedPathCount,
          activatedVertices: idsOf(step.activatedVertices),
        }
      : {
          iteration: step.number,
          costFixedBefore: step.costFixedBefore,
          droppedEdges: [...step.droppedEdges],
          fixedEdges: [...step.fixedEdges],
          ...(step.stage === "TREE" && { relaxedVertices: idsOf(step.relaxedVertices!) }),
        };
  const { kind, stage = "JOIN", objective, ms: durationMs, solution } = step;
  return `${JSON.stringify({ kind, stage, ...own, objective, durationMs, values: valuesOf(solution) })}\n`;
}

function valuesOf({ edges, values }: EdgeValues): object[] {
  return Array.from(edges, (edge, i) => ({ edge, value: values[i] }));
}
