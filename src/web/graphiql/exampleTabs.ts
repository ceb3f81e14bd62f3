import { request } from "../client/request.js";
import { NewestDocument } from "../generated/operations.js";
import activity from "./examples/activity.graphql?raw";
import history from "./examples/history.graphql?raw";
import instances from "./examples/instances.graphql?raw";
import progress from "./examples/progress.graphql?raw";
import solve from "./examples/solve.graphql?raw";

/** The tabs of a first visit, with ids from the workspace as their variables. */
export async function exampleTabs(): Promise<{ query: string; variables?: string }[]> {
  const newest = await request(NewestDocument, {}).catch(() => undefined);
  const variable = (name: string, id = "Paste an id here"): string => JSON.stringify({ [name]: id }, null, 2);
  const run = variable("runId", newest?.solveRuns.nodes.at(0)?.id ?? "Paste the id that Solve gives");
  return [
    { query: instances },
    { query: solve, variables: variable("instanceId", newest?.instances.nodes.at(0)?.id) },
    { query: progress, variables: run },
    { query: history },
    { query: activity, variables: JSON.stringify({ after: newest?.activity.pageInfo.endCursor }, null, 2) },
  ];
}
