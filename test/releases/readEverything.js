import { readFileSync } from "node:fs";

export const EVERYTHING = readFileSync(new URL("everything.graphql", import.meta.url), "utf8");

/** What an administrator can read of a workspace, up to the first page of each list. */
export async function readEverything(api, query = EVERYTHING) {
  const { data, errors } = await api.send(query);
  if (errors) throw new Error(JSON.stringify(errors));
  const events = [];
  for (const { id, finishedAt } of data.solveRuns.nodes) {
    if (finishedAt)
      events.push(await api.events(id, { fields: "cursor kind status objective lowerBound cost createdAt" }));
  }
  return { ...data, events };
}
