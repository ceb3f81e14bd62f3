import { InputError, type Problem } from "../../graph/Problem.js";
import { quote } from "../../graph/quote.js";
import { inTransaction, type Transaction } from "../inTransaction.js";
import { isUuid } from "../isUuid.js";
import { labelColumns } from "../saved/labelColumns.js";
import { lockSaved } from "../saved/lockSaved.js";
import { notFound, NOUNS } from "../saved/notFound.js";
import type { GraphRecord, InstanceRecord, Labels } from "../saved/SavedRecord.js";
import { savedTable } from "../saved/savedTable.js";
import type { Scope } from "../Scope.js";

/** The name defaults to the graph's. */
export interface NewInstance extends Partial<Labels> {
  readonly graphId: string;
  readonly terminalSetId: string;
  readonly degreeBoundsId?: string | null;
}

/** Throws an `InputError` with a `NOT_FOUND` or `WRONG_GRAPH` at each id that has one. */
export function createInstance({ prisma, workspaceId }: Scope, input: NewInstance): Promise<InstanceRecord> {
  const { graphId, terminalSetId, degreeBoundsId = null } = input;
  return inTransaction(prisma, async (tx) => {
    const problems: Problem[] = [];
    const target = { kind: "graph", id: graphId, field: "graphId" } as const;
    const graph = await lockSaved(tx, workspaceId, target, "use").catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      problems.push(...error.problems);
      return null;
    });
    problems.push(...(await checkPart(tx, workspaceId, graph, "terminalSet", terminalSetId)));
    if (degreeBoundsId !== null) {
      problems.push(...(await checkPart(tx, workspaceId, graph, "degreeBounds", degreeBoundsId)));
    }
    if (!graph || problems.length > 0) throw new InputError(problems);

    const labels = labelColumns({ ...input, name: input.name ?? graph.name });
    return tx.instance.create({ data: { workspaceId, graphId, terminalSetId, degreeBoundsId, ...labels } });
  });
}

async function checkPart(
  tx: Transaction,
  workspaceId: string,
  graph: GraphRecord | null,
  kind: "terminalSet" | "degreeBounds",
  id: string,
): Promise<Problem[]> {
  const field = `${kind}Id`;
  const part = isUuid(id) && (await savedTable(tx, workspaceId, kind).find({ where: { id } })).at(0);
  if (!part) return [notFound(kind, field)];
  if (!graph || part.graphId === graph.id) return [];
  const message =
    `The ${NOUNS[kind]} ${quote(part.name)} belongs to another graph than ${quote(graph.name)}. ` +
    "Choose one of this graph's, or create one for it.";
  return [{ code: "WRONG_GRAPH", message, path: [field] }];
}
