import { readInstance } from "../../src/formats/readInstance.js";
import { viaOf } from "../../src/graph/edgeDetails.js";

/** A file's instance in its own ids: edges as "a b 1.5", and bounds by vertex. */
export function readPlainly(content, options?) {
  const { name, graph, terminals, bounds, report } = readInstance(content, options);
  const ids = graph.vertexIds;
  return {
    name,
    ids,
    edges: Array.from(graph.cost, (cost, e) => `${ids[graph.source[e]]} ${ids[graph.target[e]]} ${cost}`),
    terminals: terminals && Array.from(terminals, (vertex) => ids[vertex]),
    bounds: bounds && Object.fromEntries(ids.map((id, v) => [id, bounds[v]]).filter(([, max]) => max >= 0)),
    coordinates: graph.coordinates && [...graph.coordinates],
    geographic: graph.isGeographic,
    via: graph.bends && Array.from(graph.cost, (_, e) => viaOf(graph, e)),
    optional: graph.isOptional && [...graph.isOptional],
    ...report,
  };
}
