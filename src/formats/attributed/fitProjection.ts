import type { Point } from "../../graph/edgeDetails.js";

/**
 * A projected OSMnx graph has each node both in metres and in degrees, but its bends only in metres. This fits
 * one linear map between the two by least squares, and gives what an offset in metres is in degrees.
 * Undefined if the nodes are on one line.
 */
export function fitProjection(
  pairs: readonly { projected: Point; degrees: Point }[],
): ((offset: Point) => Point) | undefined {
  const rows = pairs.map(({ projected, degrees }) => [...projected, ...degrees]);
  const mean = [0, 1, 2, 3].map((i) => rows.reduce((sum, row) => sum + row[i], 0) / rows.length);
  const covariance = (i: number, j: number): number =>
    rows.reduce((sum, row) => sum + (row[i] - mean[i]) * (row[j] - mean[j]), 0);

  const [xx, xy, yy] = [covariance(0, 0), covariance(0, 1), covariance(1, 1)];
  const determinant = xx * yy - xy * xy;
  if (!(determinant > 1e-9 * xx * yy)) return undefined;
  const slopes = [2, 3].map((axis) => {
    const [withX, withY] = [covariance(0, axis), covariance(1, axis)];
    return [(yy * withX - xy * withY) / determinant, (xx * withY - xy * withX) / determinant];
  });
  return ([x, y]) => slopes.map(([perX, perY]) => perX * x + perY * y);
}
