import { InputError } from "../../graph/Problem.js";
import { atLine, filledLines, type Line } from "../lines.js";
import { isNumber } from "../parseNumber.js";
import { forEachRow, isComment, type Delimiter, type RowHandler } from "./forEachRow.js";

type Row = readonly string[];

export interface Table {
  readonly delimiter: Delimiter;
  readonly header?: Row;
  /** The line of the header, or else of the first row. */
  readonly line: number;
  /** The rows before that line, which were taken for a title. */
  readonly above: readonly { readonly cells: Row; readonly line: number }[];
  readonly width: number;
  /** The first rows below the header, for telling what the columns hold. */
  readonly sample: readonly Row[];
  readonly forEachRow: (onRow: RowHandler) => void;
}

/** The first lines as one delimiter splits them. A comment has no cells. */
interface Split {
  readonly delimiter: Delimiter;
  readonly rows: readonly Row[];
}

interface Start extends Split {
  /** Which of the lines is the header, or else the first row. */
  readonly index: number;
  readonly header?: Row;
}

/** In order of preference: a comma or a space is the likeliest to be inside a cell. */
const DELIMITERS: readonly Delimiter[] = ["\t", ";", "|", ",", " "];
const HEAD_LINES = 200;
const OPEN_CELL = /(^|[,;\t|])"[^",;\t|][^"]*$/;
const CLOSING_QUOTE = /^[^"]*"([,;\t|]|$)/;
const COMMENT_SIGN = /^\s*[#%]+( +|$)/;
/** Its only comma is a decimal mark. */
const SPACED_ROW = /^\s*[^,\s]+ +[^,\s]+ +\d+(,\d+)?\s*$/;

/** Finds the delimiter, the header and the first row. `isHeader` knows the usual column names. */
export function findTable(
  text: string,
  isHeader: (cells: Row) => boolean,
  notes: string[],
  hasHeader?: boolean | null,
): Table {
  const head = firstLines(text);
  // Excel's way to declare the delimiter.
  const declared = DELIMITERS.find((sign) => /^"?sep=(.)"?\s*$/i.exec(head[0]?.text ?? "")?.[1] === sign);
  if (declared !== undefined) head.shift();
  const splits = (declared === undefined ? DELIMITERS : [declared]).map((delimiter) => ({
    delimiter,
    rows: head.map((line) => cellsOf(line.text, delimiter)),
  }));

  const start =
    (hasHeader === false ? undefined : findKnownHeader(head, splits, isHeader)) ?? guessStart(head, splits);
  const { delimiter, rows, index } = start;
  const header = headerOf(start, head, hasHeader);
  const above = rows
    .slice(0, index)
    .flatMap((cells, i) => (hasCells(cells) ? [{ cells, line: head[i].number }] : []));
  if (above.length > 0) notes.push(atLine(above[0].line, "The text above the table was skipped."));

  const firstIndex = header === undefined ? index : index + 1;
  const first = head.at(firstIndex);
  const sample = rows.slice(firstIndex).filter(hasCells);
  return {
    delimiter,
    header,
    line: head.at(index)?.number ?? 1,
    above,
    width: header?.length ?? Math.min(sample.at(0)?.length ?? 0, Math.max(0, ...sample.map(filledWidth))),
    sample,
    forEachRow: (onRow) => first && forEachRow(text.slice(first.offset), delimiter, first.number, onRow),
  };
}

/** The number of cells up to the last one that is not empty. */
export function filledWidth(cells: Row): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}

function headerOf(
  { delimiter, rows, index, header }: Start,
  head: Line[],
  hasHeader?: boolean | null,
): Row | undefined {
  const first = rows.at(index) ?? [];
  // pandas numbers the columns of a frame without names, after an empty cell above its index.
  const isNumbered = first.length > 2 && first.every((cell, i) => cell === (i === 0 ? "" : String(i - 1)));
  if (!(hasHeader ?? (header !== undefined || isNumbered))) return undefined;
  // R writes no cell at all above its index.
  const below = rows.slice(index + 1).filter(hasCells);
  const lacksIndex =
    delimiter === " " &&
    head[index]?.text.startsWith('"') &&
    below.every(({ length }) => length === first.length + 1);
  return lacksIndex ? ["", ...first] : (header ?? first);
}

function firstLines(text: string): Line[] {
  const head: Line[] = [];
  for (const line of filledLines(text)) {
    // A quoted cell may hold a line break.
    const last = head.at(-1);
    if (last && OPEN_CELL.test(last.text) && CLOSING_QUOTE.test(line.text)) {
      head[head.length - 1] = { ...last, text: `${last.text}\n${line.text}` };
      if (line.number > HEAD_LINES) break;
      continue;
    }
    // Of a block of comments only the last line, which may name the columns, is of interest.
    if (COMMENT_SIGN.test(line.text) && COMMENT_SIGN.test(head.at(-1)?.text ?? "")) head.pop();
    if (head.push(line) === HEAD_LINES) break;
  }
  return head;
}

function findKnownHeader(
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

function guessStart(head: Line[], splits: Split[]): Start {
  const isSpaced = head.every(({ text }) => isComment(text, " ") || SPACED_ROW.test(text));
  const scores = splits.map(({ delimiter, rows }) => (isSpaced && delimiter === "," ? 0 : evenness(rows)));
  const best = splits.filter((_, i) => scores[i] === Math.max(...scores));
  const { delimiter, rows } = best.find((split) => showsCosts(split, best[0])) ?? best[0];
  // A line with a broken quote must be read and refused, not skipped as a title.
  const isRow = (row: Row, i: number): boolean =>
    filledWidth(row) >= 2 ||
    (!hasCells(row) && head[i].text.includes('"') && !isComment(head[i].text, delimiter));
  // A title may hold the delimiter, as in "Roads, 2024", but is narrower than every row below and shares no end with one.
  const isTitle = (row: Row, i: number): boolean => {
    const below = rows.slice(i + 1).filter(hasCells);
    return (
      filledWidth(row) === 2 &&
      below.length > 1 &&
      below.every((other) => filledWidth(other) > 2) &&
      !endsRecur(row, rows)
    );
  };
  const index = Math.max(
    0,
    rows.findIndex((row, i) => isRow(row, i) && !isTitle(row, i)),
  );
  const [first = [], second = []] = rows.slice(index).filter(hasCells);
  const isWordsAboveNumbers = !first.some(isNumber) && second.some((cell, i) => first[i] && isNumber(cell));
  return {
    delimiter,
    rows,
    index,
    header: isWordsAboveNumbers && !endsRecur(first, rows) ? first : undefined,
  };
}

/** Whether a split has two plain ends and a number in each row, where the preferred one has only two cells. */
function showsCosts({ rows }: Split, preferred: Split): boolean {
  const isEdge = ([source, target, cost = ""]: Row): boolean =>
    isNumber(cost) && !(source + target).includes(preferred.delimiter);
  return preferred.rows.every(({ length }) => length <= 2) && rows.filter(hasCells).every(isEdge);
}

/** How many rows have the commonest width of two cells or more. */
function evenness(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { length } of rows) if (length >= 2) counts.set(length, (counts.get(length) ?? 0) + 1);
  return Math.max(0, ...counts.values());
}

/** Whether one of a row's first two cells is also an end of some other edge. */
function endsRecur([a, b]: Row, rows: readonly Row[]): boolean {
  const isEnd = (cell: string): boolean => Boolean(cell) && (cell === a || cell === b);
  return rows.some(([c, d]) => (c !== a || d !== b) && (isEnd(c) || isEnd(d)));
}

/** None for a comment, or for a line that is not a whole row under this delimiter. */
function cellsOf(line: string, delimiter: Delimiter): Row {
  let cells: Row = [];
  try {
    forEachRow(line, delimiter, 1, (row) => (cells = row));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return cells;
}

function hasCells(row: Row): boolean {
  return row.length > 0;
}
