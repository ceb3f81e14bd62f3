import type { Line } from "../lines.js";
import { isNumber } from "../parseNumber.js";
import { COMMENT_SIGN, type Split, type Start } from "./firstLines.js";
import { cellsOf, endsRecur, filledWidth, hasCells, type Row } from "./Row.js";

/** The first line that some delimiter splits into the usual column names, unless it is data or prose. */
export function findKnownHeader(
  head: Line[],
  splits: Split[],
  isHeader: (cells: Row) => boolean,
): Start | undefined {
  for (const [index, { text }] of head.entries()) {
    const isCommented = COMMENT_SIGN.test(text);
    for (const { delimiter, rows } of splits) {
      const header = isCommented ? cellsOf(text.replace(COMMENT_SIGN, ""), delimiter) : rows[index];
      if (!isHeader(header) || isEdgeBetweenWords(header, rows, index)) continue;
      if (delimiter !== " " && rows.slice(0, index).some((row) => isDataFor(header, row))) continue;
      // Prose such as "roads from A to B" has the words of a header, but not the width of the rows below.
      const mayBeProse = isCommented || delimiter === " ";
      if (mayBeProse && rows.slice(index + 1).find(hasCells)?.length !== header.length) continue;
      return { delimiter, rows, index, header };
    }
  }
  return undefined;
}

/** Such a row above a header is no title, and skipping it would lose an edge. */
function isDataFor(header: Row, row: Row): boolean {
  return header.length > 2 && row.length === header.length && !row.includes("") && row.some(isNumber);
}

/** Vertices too may be called "start" and "end", or "u" and "v". */
function isEdgeBetweenWords(cells: Row, rows: readonly Row[], index: number): boolean {
  const width = filledWidth(cells);
  if (cells.some(isNumber)) return width <= 3 || endsRecur(cells, rows);
  const isLetterAfterRow = cells[0].length === 1 && rows[index - 1]?.length === cells.length;
  const isAmongPairs =
    index >= 2 &&
    [rows[index - 2], rows[index - 1]].every((row) => row.length === 2 && filledWidth(row) === 2);
  return width === 2 && (isLetterAfterRow || isAmongPairs || endsRecur(cells, rows));
}
