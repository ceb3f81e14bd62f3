import type { BoundInput } from "../graph/buildBounds.js";
import type { SizeLimit } from "../graph/SizeLimit.js";

export const FORMATS = ["JSON", "STEINLIB", "CSV"] as const;
export type Format = (typeof FORMATS)[number];

/** Null means the same as absent. */
export interface ReadOptions {
  /** Default: detected from the content. */
  readonly format?: Format | null;
  /** A CSV column, by its name or its position from 1. */
  readonly sourceColumn?: string | null;
  readonly targetColumn?: string | null;
  /** Likewise, or "none" for a cost of 1 on every edge. */
  readonly costColumn?: string | null;
  /** The decimal mark of CSV costs. Default: whichever the column shows. */
  readonly decimalMark?: DecimalMark | null;
  /** Replaces the file's terminals, with the vertices of odd degree or with these ids. */
  readonly terminals?: "odd" | readonly string[] | null;
  /** Replaces the file's bounds. */
  readonly degreeBounds?: readonly BoundInput[] | null;
  readonly sizeLimit?: SizeLimit;
}

export type DecimalMark = "." | ",";
