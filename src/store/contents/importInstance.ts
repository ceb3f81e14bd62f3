import { UNBOUNDED, type Instance } from "../../graph/Instance.js";
import { inTransaction } from "../inTransaction.js";
import { labelColumns } from "../saved/labelColumns.js";
import type { InstanceRecord, Labels } from "../saved/SavedRecord.js";
import type { Scope } from "../Scope.js";
import { insertDegreeBounds, insertGraph, insertTerminalSet } from "./insertContents.js";

/**
 * Saves a valid instance with its graph, its terminal set and, if any vertex is bounded, its bounds: all or
 * nothing. They all get the same labels.
 */
export function importInstance(
  { prisma, workspaceId }: Scope,
  input: Labels & { readonly instance: Instance },
): Promise<InstanceRecord> {
  const { terminals, bounds } = input.instance;
  const isBounded = bounds.some((bound) => bound !== UNBOUNDED);
  return inTransaction(prisma, async (tx) => {
    const graph = await insertGraph(tx, workspaceId, input, input.instance.graph);
    const terminalSet = await insertTerminalSet(tx, graph, input, terminals);
    const degreeBounds = isBounded ? await insertDegreeBounds(tx, graph, input, bounds) : null;
    const parts = { graphId: graph.id, terminalSetId: terminalSet.id, degreeBoundsId: degreeBounds?.id };
    return tx.instance.create({ data: { workspaceId, ...parts, ...labelColumns(input) } });
  });
}
