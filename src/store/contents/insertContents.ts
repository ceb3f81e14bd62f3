import type { Graph } from "../../graph/Graph.js";
import { UNBOUNDED } from "../../graph/Instance.js";
import type { Transaction } from "../inTransaction.js";
import { packBounds, packGraph, packTerminals } from "../packing/packedInstance.js";
import { labelColumns } from "../saved/labelColumns.js";
import type { DegreeBoundsRecord, GraphRecord, Labels, TerminalSetRecord } from "../saved/SavedRecord.js";
import { WITHOUT_CONTENTS } from "../saved/savedTable.js";

export function insertGraph(
  tx: Transaction,
  workspaceId: string,
  labels: Labels,
  graph: Graph,
): Promise<GraphRecord> {
  const contents = {
    vertexCount: graph.vertexIds.length,
    edgeCount: graph.source.length,
    hasCoordinates: graph.coordinates !== undefined,
    packed: packGraph(graph),
  };
  return tx.graph.create({
    data: { workspaceId, ...labelColumns(labels), ...contents },
    omit: WITHOUT_CONTENTS,
  });
}

export function insertTerminalSet(
  tx: Transaction,
  graph: GraphRecord,
  labels: Labels,
  terminals: Int32Array,
): Promise<TerminalSetRecord> {
  const contents = { terminalCount: terminals.length, packed: packTerminals(terminals) };
  const data = { workspaceId: graph.workspaceId, graphId: graph.id, ...labelColumns(labels), ...contents };
  return tx.terminalSet.create({ data, omit: WITHOUT_CONTENTS });
}

export function insertDegreeBounds(
  tx: Transaction,
  graph: GraphRecord,
  labels: Labels,
  bounds: Int32Array,
): Promise<DegreeBoundsRecord> {
  const boundCount = bounds.reduce((count, bound) => (bound === UNBOUNDED ? count : count + 1), 0);
  const contents = { boundCount, packed: packBounds(bounds) };
  const data = { workspaceId: graph.workspaceId, graphId: graph.id, ...labelColumns(labels), ...contents };
  return tx.degreeBounds.create({ data, omit: WITHOUT_CONTENTS });
}
