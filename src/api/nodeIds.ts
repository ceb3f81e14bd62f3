import type { SavedKind } from "../store/saved/SavedRecord.js";

export type NodeKind = SavedKind | "workspace" | "member";

/** An id is a prefix, an underscore and the record's key. People keep ids, so a prefix can never change. */
const PREFIXES: Readonly<Record<NodeKind, string>> = {
  graph: "graph",
  terminalSet: "terminals",
  degreeBounds: "bounds",
  instance: "instance",
  solveRun: "run",
  workspace: "workspace",
  member: "member",
};

export function nodeId(kind: NodeKind, key: string): string {
  return `${PREFIXES[kind]}_${key}`;
}

export function kindOf(id: string): NodeKind | undefined {
  return (Object.keys(PREFIXES) as NodeKind[]).find((kind) => id.startsWith(nodeId(kind, "")));
}

/** The key in an id of this kind. Any other text gives a key that no record has. */
export function keyOf(kind: NodeKind, id: string): string {
  return kindOf(id) === kind ? id.slice(nodeId(kind, "").length) : "";
}

export function typeNameOf(kind: NodeKind): string {
  return kind[0].toUpperCase() + kind.slice(1);
}
