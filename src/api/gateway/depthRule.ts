import { GraphQLError, Kind, type SelectionNode, type SelectionSetNode, type ValidationRule } from "graphql";

/** Refuses an operation whose fields nest more than `maxDepth` deep. */
export function depthRule(maxDepth: number): ValidationRule {
  return (context) => {
    const fragmentDepths = new Map<string, number>();

    function depthOfSet(set: SelectionSetNode | undefined): number {
      return set?.selections.reduce((deepest, selection) => Math.max(deepest, depthOf(selection)), 0) ?? 0;
    }

    function depthOf(selection: SelectionNode): number {
      if (selection.kind === Kind.FIELD) return 1 + depthOfSet(selection.selectionSet);
      if (selection.kind === Kind.INLINE_FRAGMENT) return depthOfSet(selection.selectionSet);
      const name = selection.name.value;
      let depth = fragmentDepths.get(name);
      if (depth === undefined) {
        // Ends a cycle of fragments, which another rule reports.
        fragmentDepths.set(name, 0);
        depth = depthOfSet(context.getFragment(name)?.selectionSet);
        fragmentDepths.set(name, depth);
      }
      return depth;
    }

    return {
      OperationDefinition(operation) {
        const depth = depthOfSet(operation.selectionSet);
        if (depth <= maxDepth) return;
        const message = `The operation nests ${depth} fields deep, and the limit is ${maxDepth}. Split it up.`;
        context.reportError(new GraphQLError(message, { nodes: operation }));
      },
    };
  };
}
