import { LRUCache } from "lru-cache";
import type { Graph } from "../../graph/Graph.js";
import { isUuid } from "../isUuid.js";
import { unpackGraph } from "../packing/packedInstance.js";
import type { Scope } from "../Scope.js";

const CACHE_BYTES = 256 * 2 ** 20;

/** Contents never change and ids are never reused, so an entry cannot go stale. */
const cache = new LRUCache<string, Graph>({ maxSize: CACHE_BYTES, sizeCalculation: estimateBytes });
const loading = new Map<string, Promise<Graph | null>>();

/**
 * A graph's contents, shared between callers: do not change them. Null for an unknown id, though a graph may
 * still be readable just after it was deleted. Ask `findSaved` whether it exists.
 */
export async function readGraph(scope: Scope, id: string): Promise<Graph | null> {
  if (!isUuid(id)) return null;
  const key = `${scope.workspaceId}/${id}`;
  const known = cache.get(key) ?? loading.get(key);
  if (known) return known;

  const load = loadGraph(scope, id).finally(() => loading.delete(key));
  loading.set(key, load);
  const graph = await load;
  if (graph) cache.set(key, graph);
  return graph;
}

async function loadGraph({ prisma, workspaceId }: Scope, id: string): Promise<Graph | null> {
  const row = await prisma.graph.findFirst({ where: { id, workspaceId }, select: { packed: true } });
  return row && unpackGraph(row.packed);
}

function estimateBytes({ vertexIds, source, target, cost, coordinates }: Graph): number {
  const arrays = source.byteLength + target.byteLength + cost.byteLength + (coordinates?.byteLength ?? 0);
  return vertexIds.reduce((bytes, id) => bytes + 32 + 2 * id.length, 1024 + arrays);
}
