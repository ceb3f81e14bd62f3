import type { LineFinder } from "../Reader.js";

/** Values are text in GraphML, and anything in JSON. */
export type Attributes = ReadonlyMap<string, unknown>;

/** A graph as general-purpose libraries save it: named values on nodes, edges and the whole. */
export interface AttributedGraph {
  readonly attributes: Attributes;
  readonly nodes: readonly { readonly id: string; readonly attributes: Attributes }[];
  readonly edges: readonly AttributedEdge[];
  /** For paths such as `["vertices", 3]` and `["edges", 0]`. */
  readonly linesOf: LineFinder;
}

export interface AttributedEdge {
  readonly source: string;
  readonly target: string;
  readonly isArc: boolean;
  readonly attributes: Attributes;
}
