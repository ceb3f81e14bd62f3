import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const ODD = { terminals: "odd" };

/** Files that are read as they are, and their optima. */
const KNOWN_ANSWERS = [
  ["postman/edgelist_sleeping_giant.csv", { ...ODD, costColumn: "distance" }, 6.5],
  ["postman/edgelist_seven_bridges.csv", ODD, 6],
  ["postman/test_graph.csv", ODD, 5528],
  ["edgelist/lanl_routes.edgelist", ODD, 171441.99],
  ["pace2018/track1_instance197.gr", {}, 2537],
];

/**
 * Yields `{ name, content, options, optimum }`, where an optimum of null means infeasible.
 * Throws if a file is missing or has nothing to check.
 */
export async function* corpusCases(folder, maxVertices) {
  const smallCases = linesOf(join(folder, "small-cases.jsonl"));
  const rows = rowsOf(join(folder, "expected.tsv")).filter((row) => Number(row.vertices) <= maxVertices);
  if (rows.length === 0) throw new Error(`expected.tsv has no row of up to ${maxVertices} vertices.`);

  for (const line of smallCases) {
    const { name, instance, optimum } = JSON.parse(line);
    yield { name, content: JSON.stringify(instance), options: {}, optimum };
  }

  for (const [name, options, optimum] of KNOWN_ANSWERS) {
    yield { name: `${name} as it is`, content: readFileSync(join(folder, name)), options, optimum };
  }

  const { makeInstance } = await import(pathToFileURL(join(folder, "../tools/make-instance.mjs")).href);
  for (const row of rows) {
    const content = JSON.stringify(makeInstance(row.instance));
    yield { name: `${row.instance} with bounds`, content, options: {}, optimum: Number(row.optimum) };
    yield {
      name: `${row.instance} without bounds`,
      content,
      options: { degreeBounds: [] },
      optimum: Number(row.optimum_without_bounds),
    };
  }
}

function rowsOf(path) {
  const [header, ...rows] = linesOf(path).map((line) => line.split("\t"));
  return rows.map((cells) => {
    const row = Object.fromEntries(header.map((column, i) => [column, cells[i]]));
    if (!/^\d+$/.test(row.vertices)) throw new Error(`${path} has no count of vertices for ${cells[0]}.`);
    return row;
  });
}

function linesOf(path) {
  const text = readFileSync(path, "utf8").trim();
  if (text === "") throw new Error(`${path} is empty.`);
  return text.split(/\r?\n/);
}
