import { useCommand } from "../support/useCommand.js";
import { hubFiles } from "./hubFiles.js";

const tjoin = useCommand("dist/cli/main.js");
const files = { ...hubFiles, "wide.csv": "a,b,14\nb,c,1e15\nc,b,20", "dear.csv": "a,b,14\nb,c,1e15" };

test.each([
  ["hub.json", "Proven: the join costs 0.7 and none is cheaper.\n"],
  ["path.gr", "costs 9 "],
  ["hub.csv --cost-column distance --terminals terminals.txt", "costs 0.4 "],
  ["hub.csv --cost-column distance --terminals terminals.txt --bounds bounds.csv", "costs 0.7 "],
  ["star.csv --terminals odd --bounds bounds.csv", "Proven: the instance has no join"],
  ["wide.csv --terminals odd", "Proven: the join costs 14 and none is cheaper.\n"],
  [
    "dear.csv --terminals odd",
    "Proven for costs rounded to multiples of 10: the join costs 1000000000000010 and none is cheaper.\n" +
      "Without rounding it costs 1000000000000014, and no join is cheaper by more than 4.\n",
  ],
])("verify proves what solve printed for %s", async (input, verdict) => {
  const solved = await tjoin(`solve ${input} --json`, files);
  const { status, stdout } = await tjoin(`verify ${input} result.json`, {
    ...files,
    "result.json": solved.stdout,
  });
  expect([status, stdout]).toEqual([0, expect.stringContaining(verdict)]);
});

const cuts = [
  { parent: null, vertices: [1], weight: 4 },
  { parent: null, vertices: [3], weight: 5 },
];
const foreign = JSON.stringify({
  status: "OPTIMAL",
  cost: 9,
  edges: [0, 1],
  certificate: { scale: 1, cuts },
});

test.each([
  ["another solver's result", foreign, 0, /^$/],
  [
    "a tampered cost",
    foreign.replace("9", "8"),
    1,
    /^Rejected:\n {2}The join's edges cost 9, not the stated 8/,
  ],
  ["a false barrier", '{"status":"INFEASIBLE","barrier":{"vertices":[]}}', 1, /proves nothing/],
  ["a result that is cut off", foreign.slice(0, -1), 2, /^standard input: Line 1: .* cut off/],
  ["a weight that lost digits", foreign.replace("4", "4e30"), 2, /cuts\[0\].weight .* an integer in quotes/],
])("the exit status for %s", async (_, result, status, message) => {
  expect(await tjoin("verify path.gr -", { ...files, "-": result })).toEqual({
    status,
    stdout: status === 0 ? expect.stringMatching(/^Proven/) : "",
    stderr: expect.stringMatching(message),
  });
});
