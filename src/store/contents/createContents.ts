import type { Graph } from "../../graph/Graph.js";
import { inTransaction, type Transaction } from "../inTransaction.js";
import { lockSaved } from "../saved/lockSaved.js";
import type { DegreeBoundsRecord, GraphRecord, Labels, TerminalSetRecord } from "../saved/SavedRecord.js";
import type { Scope } from "../Scope.js";
import { insertDegreeBounds, insertGraph, insertTerminalSet } from "./insertContents.js";

// Contents and labels must be valid already. An unknown graph is an `InputError`: `NOT_FOUND` at `graphId`.

export function createGraph(scope: Scope, input: Labels & { readonly graph: Graph }): Promise<GraphRecord> {
  return insertGraph(scope.prisma, scope.workspaceId, input, input.graph);
}

export function createTerminalSet(
  scope: Scope,
  input: Labels & { readonly graphId: string; readonly terminals: Int32Array },
): Promise<TerminalSetRecord> {
  return onGraph(scope, input.graphId, (tx, graph) => insertTerminalSet(tx, graph, input, input.terminals));
}

/** `bounds` has one entry per vertex. */
export function createDegreeBounds(
  scope: Scope,
  input: Labels & { readonly graphId: string; readonly bounds: Int32Array },
): Promise<DegreeBoundsRecord> {
  return onGraph(scope, input.graphId, (tx, graph) => insertDegreeBounds(tx, graph, input, input.bounds));
}

function onGraph<T>(
  { prisma, workspaceId }: Scope,
  id: string,
  insert: (tx: Transaction, graph: GraphRecord) => Promise<T>,
): Promise<T> {
  return inTransaction(prisma, async (tx) =>
    insert(tx, await lockSaved(tx, workspaceId, { kind: "graph", id, field: "graphId" }, "use")),
  );
}
