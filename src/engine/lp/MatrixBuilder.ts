import type { MatrixFormat, SparseMatrix } from "highs";

/** Builds a sparse matrix line by line: column by column for "csc", row by row for "csr". */
export class MatrixBuilder {
  private readonly starts = [0];
  private readonly indices: number[] = [];
  private readonly values: number[] = [];

  constructor(private readonly format: MatrixFormat) {}

  /** At most once per index in a line. */
  put(index: number, value = 1): void {
    this.indices.push(index);
    this.values.push(value);
  }

  endLine(): void {
    this.starts.push(this.indices.length);
  }

  finish(lineLength: number): SparseMatrix {
    const lineCount = this.starts.length - 1;
    const [numRows, numCols] = this.format === "csr" ? [lineCount, lineLength] : [lineLength, lineCount];
    return {
      format: this.format,
      numRows,
      numCols,
      starts: new Int32Array(this.starts),
      indices: new Int32Array(this.indices),
      values: new Float64Array(this.values),
    };
  }
}
