import { types } from "node:util";
import { z } from "zod";
import { isObject } from "../formats/json/JsonShape.js";
import { MAX_COST, type Graph } from "../graph/Graph.js";
import { UNBOUNDED } from "../graph/Instance.js";
import { InputError } from "../graph/Problem.js";
import { parseArgument } from "./parseArgument.js";
import { fields } from "./schemas.js";

/** Comes from `readInstance`, `buildInstance` or `reviseInstance`. It is plain data, and can be posted to a worker. */
export interface Instance {
  readonly graph: Graph;
  /** Positions in `graph.vertexIds`. Without them there are routes to find, but no join. */
  readonly terminals?: Int32Array;
  /** Each vertex's degree bound, or -1 for none. May be absent when no vertex has one. */
  readonly bounds?: Int32Array;
}

const REMEDY = "Make the instance with readInstance or buildInstance, and change it with reviseInstance";
const integers = z.custom<Int32Array>(types.isInt32Array, REMEDY);

const INSTANCE = fields({
  graph: z.looseObject(
    {
      vertexIds: z.custom<string[]>(Array.isArray, REMEDY),
      source: integers,
      target: integers,
      cost: z.custom<Float64Array>(types.isFloat64Array, REMEDY),
      isOptional: integers.optional(),
    },
    REMEDY,
  ),
  terminals: integers.optional(),
  bounds: integers.optional(),
  name: z.unknown().optional(),
  description: z.unknown().optional(),
  report: z.unknown().optional(),
});

/** The engine indexes its arrays unchecked, so one that was made by hand could give a wrong answer or end the process. */
export function parseInstance(argument: unknown): Instance {
  const hasGraph = isObject(argument) && "graph" in argument;
  const { graph, terminals, bounds } = parseArgument("instance", INSTANCE, hasGraph ? argument : {});
  const flaw = flawOf({ graph, terminals, bounds });
  if (flaw === undefined) return { graph, terminals, bounds };
  throw new InputError([{ code: "INVALID_INSTANCE", path: [], message: `instance: ${flaw}. ${REMEDY}.` }]);
}

function flawOf({ graph, terminals = new Int32Array(0), bounds }: Instance): string | undefined {
  const { vertexIds, source, target, cost, isOptional = source } = graph;
  const isVertex = (vertex: number): boolean => vertex >= 0 && vertex < vertexIds.length;
  if (new Set(vertexIds).size < vertexIds.length || !vertexIds.every((id) => typeof id === "string"))
    return "Its vertex ids are not distinct texts";
  if ([target, cost, isOptional].some(({ length }) => length !== source.length))
    return "Its edges' arrays differ in length";
  if (!source.every(isVertex) || !target.every(isVertex)) return "An edge ends at no vertex";
  if (!cost.every((value) => value >= 0 && value <= MAX_COST)) return `A cost is not from 0 to ${MAX_COST}`;
  if (!terminals.every(isVertex) || new Set(terminals).size < terminals.length || terminals.length % 2 === 1)
    return "Its terminals are not an even number of distinct vertices";
  if (bounds && (bounds.length !== vertexIds.length || bounds.some((bound) => bound < UNBOUNDED)))
    return "Its bounds are not one number from -1 up for each vertex";
  return undefined;
}
