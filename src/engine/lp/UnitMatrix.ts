import type { MatrixFormat, SparseMatrix } from "highs";

/** Builds a sparse matrix of ones, line by line: column by column for "csc", row by row for "csr". */
export class UnitMatrix {
  private readonly starts = [0];
  private readonly indices: number[] = [];

  constructor(private readonly format: MatrixFormat) {}

  put(index: number): void {
    this.indices.push(index);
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
      values: new Float64Array(this.indices.length).fill(1),
    };
  }
}
