/** For a graph or an instance that is a revision of another. */
export interface Lineage {
  readonly parent?: { readonly id: string; readonly revision: number };
}

export function lineageColumns({ parent }: Lineage): { parentId?: string; revision: number } {
  return { parentId: parent?.id, revision: (parent?.revision ?? 0) + 1 };
}
