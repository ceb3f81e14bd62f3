// The library. Every name here is promised to later releases, and none may load Prisma or Apollo.
export { solve } from "./engine/solve.js";
export type { EdgeValues, IterationEvent, Rounding, RoundEvent, SolveEvent } from "./engine/SolveEvent.js";
export type { Method, SolveOptions } from "./engine/SolveOptions.js";
export type { SolveResult } from "./engine/SolveResult.js";

export { resultToJson, type ResultJson } from "./formats/export/resultToJson.js";
export { routeToJson, type RouteJson } from "./formats/export/routeToJson.js";
export { readInstance, type InstanceFile } from "./formats/readInstance.js";
export type { Format, ReadOptions } from "./formats/ReadOptions.js";
export type { ReadReport } from "./formats/ReadReport.js";

export type { Answer, Barrier, Certificate } from "./graph/Answer.js";
export { buildBounds, type BoundInput } from "./graph/buildBounds.js";
export { buildGraph, type EdgeInput, type VertexInput } from "./graph/buildGraph.js";
export { buildRouteRequest, type RouteInput } from "./graph/buildRouteRequest.js";
export { buildTerminals } from "./graph/buildTerminals.js";
export type { Graph } from "./graph/Graph.js";
export { UNBOUNDED, type Instance } from "./graph/Instance.js";
export { oddDegreeVertices } from "./graph/oddDegreeVertices.js";
export { InputError, type Problem } from "./graph/Problem.js";
export type { Obstacle, Route } from "./graph/Route.js";
export type { RouteRequest } from "./graph/RouteRequest.js";
export { toInstance } from "./graph/toInstance.js";

export { checkRoute } from "./routes/checkRoute.js";
export { findRoute } from "./routes/findRoute.js";
export type { RouteResult } from "./routes/RouteResult.js";

export type { AnswerJson } from "./verify/AnswerJson.js";
export { checkAnswer } from "./verify/checkAnswer.js";
export { checkAnswerJson } from "./verify/checkAnswerJson.js";
