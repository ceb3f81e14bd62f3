import type { PackedInstance } from "../packing/packedInstance.js";
import type { Scope } from "../Scope.js";

/** Everything a solver needs, in one query and still packed. */
export async function readPackedInstance(scope: Scope, id: string): Promise<PackedInstance | null> {
  const rows = await scope.prisma.$queryRaw<PackedInstance[]>`
    SELECT graph.packed AS graph, terminals.packed AS terminals, bounds.packed AS bounds
    FROM "Instance" instance
    JOIN "Graph" graph ON graph.id = instance."graphId"
    JOIN "TerminalSet" terminals ON terminals.id = instance."terminalSetId"
    LEFT JOIN "DegreeBounds" bounds ON bounds.id = instance."degreeBoundsId"
    WHERE instance.id = ${id}::uuid AND instance."workspaceId" = ${scope.workspaceId}::uuid`;
  return rows.at(0) ?? null;
}
