import type { Problem } from "../../graph/Problem.js";
import type { SavedKind } from "./SavedRecord.js";

export const NOUNS: Readonly<Record<SavedKind, string>> = {
  graph: "graph",
  terminalSet: "terminal set",
  degreeBounds: "set of degree bounds",
  instance: "instance",
  solveRun: "run",
};

/** `field` is the part of the input that held the id. */
export function notFound(kind: SavedKind, field: string): Problem {
  return {
    code: "NOT_FOUND",
    message: `This workspace has no ${NOUNS[kind]} with that ${field}. Check the id: it may have been deleted.`,
    path: [field],
  };
}
