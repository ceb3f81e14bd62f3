import { quote } from "../../graph/quote.js";
import { atLine, linesOfEntries, unreadable } from "../lines.js";
import { parseNumber } from "../parseNumber.js";
import type { Draft, Reading } from "../Reader.js";
import { chooseColumns, columnName, isEdgeHeader, type EdgeColumns } from "./chooseColumns.js";
import { chooseDecimalMark } from "./chooseDecimalMark.js";
import { filledWidth, findTable, type Table } from "./findTable.js";

/** Reads a table with one edge per row. */
export function readEdgeList(text: string, { options, problems, notes }: Reading): Draft {
  const table = findTable(text, (cells) => isEdgeHeader(cells, options), notes);
  if (table.width < 2) throw noEdges(table);
  const columns = chooseColumns(table, options);
  noteColumns(table, columns, notes);

  const edges: { source: string; target: string; cost: number }[] = [];
  const costCells: string[] = [];
  const lines: number[] = [];
  const neededWidth = Math.max(columns.source, columns.target, columns.cost ?? 0) + 1;
  table.forEachRow((cells, line) => {
    if (cells.length < neededWidth || filledWidth(cells) > table.width) {
      const remedy =
        cells.length < neededWidth
          ? "Complete or remove it"
          : `Put quotes around a cell that holds the delimiter, or complete line ${table.line}`;
      const fact = `The row has ${cells.length} ${cells.length === 1 ? "cell" : "cells"}, but line ${table.line} has ${table.width}`;
      return problems.add("SYNTAX_ERROR", ["content"], atLine(line, `${fact}. ${remedy}.`));
    }
    if (table.header?.every((name, column) => cells[column] === name)) {
      return problems.add(
        "SYNTAX_ERROR",
        ["content"],
        atLine(line, "The row repeats the header. Remove it."),
      );
    }
    edges.push({ source: cells[columns.source], target: cells[columns.target], cost: 1 });
    if (columns.cost !== undefined) costCells.push(cells[columns.cost]);
    lines.push(line);
  });
  if (edges.length === 0) {
    problems.throwIfAny();
    throw noEdges(table);
  }
  const hashed = edges.findIndex(({ source }) => source.startsWith("#"));
  if (hashed !== -1) {
    notes.push(
      atLine(lines[hashed], `${quote(edges[hashed].source)} was read as an id. A comment starts with "# ".`),
    );
  }

  const mark = options.decimalMark ?? chooseDecimalMark(costCells, lines, table.delimiter, notes);
  costCells.forEach((cell, e) => {
    const cost = parseNumber(cell, mark);
    if (cost !== undefined) edges[e].cost = cost;
    else {
      const fact = cell === "" ? "The cost is empty" : `The cost ${quote(cell)} is not a number`;
      problems.add(
        "INVALID_NUMBER",
        ["content", "edges", e, "cost"],
        atLine(lines[e], `${fact}. Write it like 12${mark}5.`),
      );
    }
  });
  const costColumn = columns.cost === undefined ? undefined : columnName(table, columns.cost);
  return { edges, costColumn, linesOf: linesOfEntries({ edges: lines }) };
}

function noteColumns(table: Table, { source, target, cost }: EdgeColumns, notes: string[]): void {
  const ends = [source, target].map((column) => quote(columnName(table, column))).join(" and ");
  if (table.header === undefined) {
    notes.push(
      `There is no header, so line ${table.line} is the first edge, with its ends in columns ${source + 1} and ${target + 1}.`,
    );
  } else if (!isEdgeHeader([table.header[source], table.header[target]], {})) {
    notes.push(`Line ${table.line} is the header, and the ends of an edge are in the columns ${ends}.`);
  }
  if (cost === undefined) notes.push("There is no cost column, so every edge costs 1.");
}

function noEdges({ line }: Table): Error {
  return unreadable(
    "NO_EDGES",
    line,
    'No edges were found. Give one per row, as in "a,b,1.5", or give instance JSON or a SteinLib file.',
  );
}
