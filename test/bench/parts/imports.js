import { setTimeout } from "node:timers/promises";
import { generatedJson } from "../../support/instanceJson.js";
import { median, startTable } from "../figures.js";
import { withServer } from "../withServer.js";

const EDGE_COUNT = 100_000;

export async function run() {
  const edges = generatedJson("postman", 65_000).edges.slice(0, EDGE_COUNT);
  const csv = ["source,target,cost", ...edges.map((edge) => Object.values(edge).join())].join("\n");
  const ways = [
    ["`importInstance`, CSV", "importInstance", { content: csv, oddTerminals: true }],
    ["`importInstance`, JSON", "importInstance", { content: JSON.stringify({ edges }), oddTerminals: true }],
    ["`createGraph`", "createGraph", { name: "large", edges }],
  ];
  const columns = [
    "How",
    "First after a start",
    "Median of 5",
    "Slowest other request",
    "Its median when idle",
  ];
  const printRow = startTable(`Importing ${edges.length} edges, ms`, columns);
  for (const [name, mutation, input] of ways) {
    const type = `${mutation[0].toUpperCase()}${mutation.slice(1)}Input`;
    // Written beforehand, so that this process is free to time the other requests.
    const body = JSON.stringify({
      query: `mutation ($input: ${type}!) { ${mutation}(input: $input) { graph { edgeCount } } }`,
      variables: { input },
    });
    await withServer({}, async (api) => printRow(name, ...(await measure(api, Buffer.from(body)))));
  }
}

async function measure(api, body) {
  const probe = () =>
    timed(() =>
      api.get(
        "{ graphs(first: 3) { nodes { name instances { nodes { name solveRuns { totalCount } } } } } }",
      ),
    );
  const [idle, others, imports] = [[], [], []];
  for (let i = 0; i < 20; i++) idle.push(await probe());
  for (let sample = 0; sample < 5; sample++) {
    const importing = timed(async () => {
      const text = await (await api.post(body)).text();
      if (!text.includes(`"edgeCount":${EDGE_COUNT}`)) throw new Error(text);
    }).then((ms) => imports.push(ms));
    while (imports.length === sample) others.push(await probe(), await setTimeout(5, 0));
    await importing;
  }
  return [imports[0], median(imports), Math.max(...others), median(idle)];
}

async function timed(action) {
  const startedAt = performance.now();
  await action();
  return performance.now() - startedAt;
}
