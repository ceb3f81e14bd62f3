import type { PackedInstance } from "../packing/packedInstance.js";
import type { Scope } from "../Scope.js";

/** Prisma decodes this much in some 20 ms, during which the process can do nothing else. */
const SLICE_BYTES = 2 ** 19;

/** Everything a solver needs, still packed. Null if the instance is gone, or once `stop` is aborted. */
export async function readPackedInstance(
  { prisma, workspaceId }: Scope,
  id: string,
  stop?: AbortSignal,
): Promise<PackedInstance | null> {
  const [first] = await prisma.$queryRaw<(PackedInstance & { graphId: string; length: number })[]>`
    SELECT graph.id AS "graphId", length(graph.packed), substr(graph.packed, 1, ${SLICE_BYTES}::int) AS graph,
      terminals.packed AS terminals, bounds.packed AS bounds
    FROM "Instance" instance
    JOIN "Graph" graph ON graph.id = instance."graphId"
    JOIN "TerminalSet" terminals ON terminals.id = instance."terminalSetId"
    LEFT JOIN "DegreeBounds" bounds ON bounds.id = instance."degreeBoundsId"
    WHERE instance.id = ${id}::uuid AND instance."workspaceId" = ${workspaceId}::uuid`;
  if (!first) return null;

  const graph = new Uint8Array(first.length);
  graph.set(first.graph);
  for (let offset = SLICE_BYTES; offset < graph.length; offset += SLICE_BYTES) {
    const [next] = await prisma.$queryRaw<{ slice: Uint8Array }[]>`
      SELECT substr(packed, ${offset + 1}::int, ${SLICE_BYTES}::int) AS slice
      FROM "Graph" WHERE id = ${first.graphId}::uuid`;
    if (!next || stop?.aborted) return null;
    graph.set(next.slice, offset);
  }
  return { graph, terminals: first.terminals, bounds: first.bounds };
}
