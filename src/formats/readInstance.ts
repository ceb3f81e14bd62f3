import { buildBounds } from "../graph/buildBounds.js";
import { buildGraph } from "../graph/buildGraph.js";
import { buildTerminals } from "../graph/buildTerminals.js";
import { checkLabels } from "../graph/checkLabels.js";
import type { Graph } from "../graph/Graph.js";
import { oddDegreeVertices } from "../graph/oddDegreeVertices.js";
import { ProblemList } from "../graph/ProblemList.js";
import { readEdgeList } from "./csv/readEdgeList.js";
import { decodeText, type Encoding } from "./decodeText.js";
import { detectFormat } from "./detectFormat.js";
import { readInstanceJson } from "./json/readInstanceJson.js";
import { unreadable, withLines } from "./lines.js";
import { noteSimilarIds } from "./noteSimilarIds.js";
import type { Draft, Reader, Reading } from "./Reader.js";
import type { Format, ReadOptions } from "./ReadOptions.js";
import { readSteinLib } from "./readSteinLib.js";

export interface InstanceFile {
  readonly name?: string;
  readonly description?: string;
  readonly graph: Graph;
  /** Absent when neither the file nor the options give any. */
  readonly terminals?: Int32Array;
  /** One entry per vertex. Absent when no vertex has a bound. */
  readonly bounds?: Int32Array;
  readonly report: ReadReport;
}

/** What was decided while reading. */
export interface ReadReport {
  readonly format: Format;
  readonly encoding: Encoding;
  /** The CSV column that held the costs. Absent in other formats, and when every edge costs 1. */
  readonly costColumn?: string;
  /** Sentences on whatever else was assumed or left out. */
  readonly notes: readonly string[];
}

const READERS: Record<Format, Reader> = { JSON: readInstanceJson, STEINLIB: readSteinLib, CSV: readEdgeList };

/**
 * Decodes a file, detects its format, reads it and checks what it says. Throws an `InputError` whose problems
 * have paths that start with "content" or with the name of an option.
 */
export function readInstance(content: string | Uint8Array, options: ReadOptions = {}): InstanceFile {
  const { text, encoding } = decodeText(content);
  if (text.trim() === "")
    throw unreadable("EMPTY_FILE", undefined, "The file is empty. Give one that lists edges.");
  const format = options.format ?? detectFormat(text);

  const reading: Reading = { options, problems: new ProblemList(), notes: [] };
  if (encoding === "Windows-1252")
    reading.notes.push(
      "The file is not UTF-8, so it was read as Windows-1252. If ids look wrong, save it as UTF-8.",
    );
  if (format !== "CSV" && (options.costColumn ?? options.sourceColumn ?? options.targetColumn) != null) {
    reading.notes.push("The file has no columns, so the column options were not used.");
  }
  const draft = READERS[format](text, reading);
  const built = build(draft, reading);
  reading.notes.push(...noteSimilarIds(built.graph));
  const report = { format, encoding, costColumn: draft.costColumn, notes: reading.notes };
  return { name: draft.name, description: draft.description, ...built, report };
}

function build(draft: Draft, { options, problems }: Reading): Omit<InstanceFile, "report"> {
  const fromFile = <T>(step: () => T): T | undefined =>
    problems.collect(() => withLines(draft.linesOf, step), ["content"]);
  const fromOptions = <T>(step: () => T): T | undefined => problems.collect(step);

  fromFile(() => checkLabels({ name: draft.name, description: draft.description }));
  const graph = fromFile(() => buildGraph(draft, options.sizeLimit));
  // A bad cost must not hide the mistakes in terminals and bounds.
  const vertices = graph ?? { vertexIds: mentionedIds(draft) };

  const ids = options.terminals ?? draft.terminals;
  let terminals: Int32Array | undefined;
  if (ids === "odd") terminals = graph && oddDegreeVertices(graph);
  else if (ids) terminals = (options.terminals ? fromOptions : fromFile)(() => buildTerminals(vertices, ids));

  const entries = options.degreeBounds ?? draft.degreeBounds ?? [];
  const bounds =
    entries.length === 0
      ? undefined
      : (options.degreeBounds ? fromOptions : fromFile)(() => buildBounds(vertices, entries));
  return { graph: problems.finish(graph), terminals, bounds };
}

function mentionedIds({ vertices, edges }: Draft): string[] {
  const ids = new Set(vertices?.map(({ id }) => id));
  for (const { source, target } of edges) ids.add(source).add(target);
  return [...ids];
}
