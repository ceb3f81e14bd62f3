import { buildBounds, type BoundInput } from "../graph/buildBounds.js";
import { buildTerminals } from "../graph/buildTerminals.js";
import { oddDegreeVertices } from "../graph/oddDegreeVertices.js";
import { ProblemList } from "../graph/ProblemList.js";
import { parseInstance, type Instance } from "./Instance.js";
import { parseArgument } from "./parseArgument.js";
import { bounds, fields, terminals } from "./schemas.js";

/** Each part that is given replaces the instance's own. */
export interface Revision {
  /** Vertex ids, or "odd" for the vertices of odd degree. */
  readonly terminals?: "odd" | readonly string[] | null;
  readonly degreeBounds?: readonly BoundInput[] | null;
}

const REVISION = fields({ terminals, degreeBounds: bounds });

/** A new instance that shares the graph. */
export function reviseInstance(instance: Instance, revision: Revision): Instance {
  return withRevision(parseInstance(instance), parseArgument("revision", REVISION, revision));
}

export function withRevision(instance: Instance, { terminals: ids, degreeBounds }: Revision): Instance {
  const { graph } = instance;
  const problems = new ProblemList();
  const terminalsOf = (given: "odd" | readonly string[]): Int32Array =>
    given === "odd" ? oddDegreeVertices(graph) : buildTerminals(graph, given);
  return problems.finish({
    graph,
    terminals: ids ? problems.collect(() => terminalsOf(ids)) : instance.terminals,
    bounds: degreeBounds ? problems.collect(() => buildBounds(graph, degreeBounds)) : instance.bounds,
  });
}
