import type { CutResolvers } from "../generated/types.js";
import { pageOf } from "../paging/graphPages.js";

/** The fields that the cuts of a round and of a certificate share. */
export const cutFields = {
  parent: ({ cuts, index }) => (cuts.parent[index] === -1 ? null : cuts.parent[index]),
  vertices: ({ graph, cuts, index }, args) =>
    pageOf(args, graph, cuts.vertices.subarray(cuts.start[index], cuts.start[index + 1])),
} satisfies CutResolvers;
