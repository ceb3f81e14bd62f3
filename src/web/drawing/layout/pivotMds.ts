import type { Positions } from "../DrawnGraph.js";

const MAX_PIVOTS = 24;
const POWER_STEPS = 40;

/**
 * Places points in the unit square so that their distances resemble the given ones, from the distances to a few
 * pivots that are far apart (Brandes and Pich's pivot MDS).
 */
export function pivotMds(count: number, distancesFrom: (point: number) => Float64Array): Positions {
  const columns = centred(squaredDistances(count, distancesFrom));
  const products = columns.map((a) => Float64Array.from(columns, (b) => dot(a, b)));
  const axes: Float64Array[] = [];
  const [x, y] = [0, 1].map(() => {
    const { vector, value } = leadingAxis(products, axes);
    axes.push(vector);
    const scale = value > 0 ? value ** -0.25 : 0;
    const coordinates = new Float64Array(count);
    columns.forEach((column, i) =>
      column.forEach((entry, point) => (coordinates[point] += scale * vector[i] * entry)),
    );
    const least = coordinates.reduce((a, b) => Math.min(a, b));
    return coordinates.map((coordinate) => coordinate - least);
  });
  const side = [...x, ...y].reduce((a, b) => Math.max(a, b)) || 1;
  return { x: x.map((value) => value / side), y: y.map((value) => value / side) };
}

function squaredDistances(count: number, distancesFrom: (point: number) => Float64Array): Float64Array[] {
  const columns: Float64Array[] = [];
  let nearest = new Float64Array(count).fill(Infinity);
  let unit = 0;
  for (let pivot = 0; columns.length < Math.min(count, MAX_PIVOTS);) {
    const distances = distancesFrom(pivot);
    unit ||= distances.reduce((a, b) => Math.max(a, b)) || 1;
    columns.push(distances.map((distance) => (distance / unit) ** 2));
    nearest = nearest.map((distance, point) => Math.min(distance, distances[point]));
    pivot = nearest.indexOf(nearest.reduce((a, b) => Math.max(a, b)));
  }
  return columns;
}

/** Every row and every column then adds up to 0. */
function centred(columns: readonly Float64Array[]): Float64Array[] {
  const level = columns.map((column) => {
    const mean = column.reduce((a, b) => a + b) / column.length;
    return column.map((entry) => entry - mean);
  });
  const rowMeans = level[0].map(
    (_, row) => level.reduce((sum, column) => sum + column[row], 0) / level.length,
  );
  return level.map((column) => column.map((entry, row) => entry - rowMeans[row]));
}

/** The eigenvector of the largest eigenvalue apart from those `found`, by power iteration. */
function leadingAxis(
  matrix: readonly Float64Array[],
  found: readonly Float64Array[],
): { vector: Float64Array; value: number } {
  let vector = Float64Array.from(matrix, (_, i) => Math.sin(1 + i * (1 + found.length)));
  let value = 0;
  for (let step = 0; step < POWER_STEPS; step++) {
    let next = Float64Array.from(matrix, (row) => dot(row, vector));
    for (const axis of found) {
      const along = dot(next, axis);
      next = next.map((entry, i) => entry - along * axis[i]);
    }
    value = Math.sqrt(dot(next, next));
    vector = next.map((entry) => entry / (value || 1));
  }
  return { vector, value };
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
