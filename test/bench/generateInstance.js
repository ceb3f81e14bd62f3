import { instanceOf } from "../support/instanceOf.js";
import { seededRandom } from "../support/seededRandom.js";

export const FAMILIES = ["postman", "unit", "tenth", "few", "hubs"];

/**
 * A feasible instance with a bound on every vertex. docs/performance.md describes the families.
 * Besides those, "complete" joins every pair of random points, and "dense" is a random graph of mean degree 50.
 */
export function generateInstance(family, size, seed = 1) {
  const pick = seededRandom(seed);
  const side = Math.round(Math.sqrt(size));
  const isGrid = FAMILIES.includes(family);
  const vertexCount = isGrid ? side * side : size;
  const edges = isGrid ? streets(side, pick) : { complete, dense }[family](size, pick);
  if (family === "unit") for (const edge of edges) edge[2] = 1;

  const neighbours = Array.from({ length: vertexCount }, () => []);
  for (const [from, to] of edges) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  const expected = { tenth: size / 10, hubs: size / 10, few: 20, complete: size * 0.4, dense: size / 2 }[
    family
  ];
  const isTerminal = neighbours.map((list) => (expected ? pick(size) < expected : list.length % 2 === 1));
  const terminals = [...isTerminal.keys()].filter((vertex) => isTerminal[vertex]);
  if (terminals.length % 2 === 1) isTerminal[terminals.pop()] = false;

  const bounds = feasibleBounds(neighbours, isTerminal);
  if (family === "hubs") addHubs(edges, bounds, side, pick);
  return instanceOf(bounds.length, edges, terminals, bounds);
}

/** A connected part of the square grid: a random spanning tree, and 65% of the other edges. */
function streets(side, pick) {
  const grid = [];
  for (let vertex = 0; vertex < side * side; vertex++) {
    if (vertex % side > 0) grid.push([vertex - 1, vertex, 10 + pick(990)]);
    if (vertex >= side) grid.push([vertex - side, vertex, 10 + pick(990)]);
  }
  for (let i = grid.length - 1; i > 0; i--) {
    const j = pick(i + 1);
    [grid[i], grid[j]] = [grid[j], grid[i]];
  }
  const above = new Int32Array(side * side).fill(-1);
  const rootOf = (vertex) => {
    let root = vertex;
    while (above[root] >= 0) root = above[root];
    for (let next; vertex !== root; vertex = next) [next, above[vertex]] = [above[vertex], root];
    return root;
  };
  return grid.filter(([from, to]) => {
    const [first, second] = [rootOf(from), rootOf(to)];
    if (first !== second) above[first] = second;
    return first !== second || pick(100) < 65;
  });
}

function complete(size, pick) {
  const points = Array.from({ length: size }, () => [pick(100_000), pick(100_000)]);
  return points.flatMap(([x, y], from) =>
    points.slice(0, from).map((other, to) => [from, to, Math.round(Math.hypot(x - other[0], y - other[1]))]),
  );
}

function dense(size, pick) {
  const ends = (i) => (i < size ? [i, (i + 1) % size] : [pick(size), pick(size)]);
  return Array.from({ length: 25 * size }, (_, i) => [...ends(i), 1 + pick(10)]);
}

/** As tight as can be (1 at terminals, 2 elsewhere), except where the join of a depth-first tree needs more. */
function feasibleBounds(neighbours, isTerminal) {
  const degree = neighbours.map(() => 0);
  const tried = neighbours.map(() => 0);
  const isSeen = neighbours.map((_, vertex) => vertex === 0);
  for (const path = [0]; path.length > 0;) {
    const vertex = path.at(-1);
    const next = neighbours[vertex][tried[vertex]++];
    if (next === undefined) {
      path.pop();
      if (degree[vertex] % 2 !== Number(isTerminal[vertex]))
        for (const end of [vertex, path.at(-1)]) degree[end]++;
    } else if (!isSeen[next]) {
      isSeen[next] = true;
      path.push(next);
    }
  }
  return degree.map((needed, vertex) => Math.max(needed, isTerminal[vertex] ? 1 : 2));
}

/** One hub per hundred vertices, with 40 cheap edges into a block of 15 by 15 and a bound of 2 to 8. */
function addHubs(edges, bounds, side, pick) {
  const gridSize = side * side;
  for (let count = 0; count < gridSize / 100; count++) {
    const hub = bounds.push(2 * (1 + pick(4))) - 1;
    const corner = pick(gridSize);
    for (let spoke = 0; spoke < 40; spoke++) {
      edges.push([hub, (corner + side * pick(15) + pick(15)) % gridSize, 1 + pick(100)]);
    }
  }
}
