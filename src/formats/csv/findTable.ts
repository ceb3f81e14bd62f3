import { InputError } from "../../graph/Problem.js";
import { atLine, filledLines, type Line } from "../lines.js";
import { isNumber } from "../parseNumber.js";
import { forEachRow, isComment, type Delimiter, type RowHandler } from "./forEachRow.js";

export interface Table {
  readonly delimiter: Delimiter;
  readonly header?: readonly string[];
  /** The line of the header, or else of the first row. */
  readonly line: number;
  /** The first rows below the header, for telling what the columns hold. */
  readonly sample: readonly (readonly string[])[];
  readonly forEachRow: (onRow: RowHandler) => void;
}

interface Start {
  readonly delimiter: Delimiter;
  /** Which of the first lines is the header, or else the first row. */
  readonly index: number;
  readonly header?: string[];
}

/** In order of preference: a comma or a space is the likeliest to be inside a cell. */
const DELIMITERS: readonly Delimiter[] = ["\t", ";", "|", ",", " "];
const HEAD_LINES = 200;
/** Its only comma is a decimal mark. */
const SPACED_ROW = /^\s*[^,\s]+ +[^,\s]+ +\d+(,\d+)?\s*$/;

/** Finds the delimiter, the header and the first row. `isHeader` knows the usual column names. */
export function findTable(
  text: string,
  isHeader: (cells: readonly string[]) => boolean,
  notes: string[],
): Table {
  const head: Line[] = [];
  for (const line of filledLines(text)) if (head.push(line) === HEAD_LINES) break;
  // Excel's way to declare the delimiter.
  const declared = DELIMITERS.find(
    (delimiter) => /^"?sep=(.)"?\s*$/i.exec(head[0]?.text ?? "")?.[1] === delimiter,
  );
  if (declared !== undefined) head.shift();
  const delimiters = declared === undefined ? DELIMITERS : [declared];

  const { delimiter, index, header } =
    findKnownHeader(head, delimiters, isHeader) ?? guessStart(head, delimiters);
  const title = head.slice(0, index).find((line) => cellsOf(line.text, delimiter).length > 0);
  if (title !== undefined) notes.push(atLine(title.number, "The text above the table was skipped."));

  const first = head.at(header === undefined ? index : index + 1);
  return {
    delimiter,
    header,
    line: head.at(index)?.number ?? 1,
    sample: rowsOf(head.slice(header === undefined ? index : index + 1), delimiter),
    forEachRow: (onRow) => first && forEachRow(text.slice(first.offset), delimiter, first.number, onRow),
  };
}

function findKnownHeader(
  head: Line[],
  delimiters: readonly Delimiter[],
  isHeader: (cells: readonly string[]) => boolean,
): Start | undefined {
  for (const [index, line] of head.entries()) {
    const uncommented = line.text.replace(/^\s*[#%]+ +/, "");
    for (const delimiter of delimiters) {
      const header = cellsOf(uncommented, delimiter);
      if (!isHeader(header)) continue;
      // Prose such as "roads from A to B" has the words of a header, but not the width of the rows below.
      const mayBeProse = delimiter === " " || uncommented !== line.text;
      if (mayBeProse && rowsOf(head.slice(index + 1), delimiter).at(0)?.length !== header.length) continue;
      // An edge from u to v is no header when rows come before it or it has a cost.
      const mayBeRow = header.slice(0, 2).every((cell) => cell.length === 1);
      const followsRows = rowsOf(head.slice(0, index), delimiter).some(
        (row) => filled(row) >= filled(header),
      );
      if (mayBeRow && (followsRows || header.some(isNumber))) continue;
      return { delimiter, index, header };
    }
  }
  return undefined;
}

function guessStart(head: Line[], delimiters: readonly Delimiter[]): Start {
  const isSpaced = head.every(({ text }) => isComment(text, " ") || SPACED_ROW.test(text));
  const scores = delimiters.map((delimiter) =>
    isSpaced && delimiter === "," ? 0 : evenness(rowsOf(head, delimiter)),
  );
  const delimiter = delimiters[scores.indexOf(Math.max(...scores))];
  const index = Math.max(
    0,
    head.findIndex(({ text }) => filled(cellsOf(text, delimiter)) >= 2),
  );
  const [first, ...rest] = rowsOf(head.slice(index), delimiter);
  return { delimiter, index, header: first && namesColumns(first, rest) ? first : undefined };
}

/** How many rows have the commonest width of two cells or more. */
function evenness(rows: string[][]): number {
  const counts = new Map<number, number>();
  for (const { length } of rows) if (length >= 2) counts.set(length, (counts.get(length) ?? 0) + 1);
  return Math.max(0, ...counts.values());
}

/** Words above numbers are a header, unless the same words come again as vertices. */
function namesColumns(first: string[], rest: string[][]): boolean {
  if (first.some(isNumber) || !rest.at(0)?.some(isNumber)) return false;
  return !rest.some((row) => row.slice(0, 2).some((cell) => cell !== "" && first.includes(cell)));
}

function rowsOf(lines: Line[], delimiter: Delimiter): string[][] {
  return lines.map(({ text }) => cellsOf(text, delimiter)).filter((cells) => cells.length > 0);
}

/** None for a comment, or for a line that is not a whole row under this delimiter. */
function cellsOf(line: string, delimiter: Delimiter): string[] {
  let cells: string[] = [];
  try {
    forEachRow(line, delimiter, 1, (row) => (cells = row));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return cells;
}

function filled(cells: readonly string[]): number {
  return cells.filter((cell) => cell !== "").length;
}
