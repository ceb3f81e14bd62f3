import { readInstance, type InstanceFile } from "../../formats/readInstance.js";
import { buildBounds } from "../../graph/buildBounds.js";
import { createGraph } from "../../store/contents/createContents.js";
import { importInstance } from "../../store/contents/importInstance.js";
import type { ImportReport, Resolvers } from "../generated/types.js";
import { chosenTerminals } from "../inputs/chosenTerminals.js";
import { InputCheck } from "../inputs/InputCheck.js";
import { withUserErrors } from "../inputs/withUserErrors.js";

const DECIMAL_MARKS = { POINT: ".", COMMA: "," } as const;

export const importResolvers: Resolvers = {
  Mutation: {
    importInstance: withUserErrors(async (input, context) => {
      const check = new InputCheck(input, context);
      const options = {
        ...input,
        terminals: chosenTerminals(input.terminals, input.oddTerminals, "terminals", check),
        decimalMark: input.decimalMark && DECIMAL_MARKS[input.decimalMark],
      };
      const file = check.finish(check.collect(() => readInstance(input.content, options)));
      const { graph, terminals, report } = file;
      const labels = {
        ...check.labels(file.name ?? "Untitled"),
        description: input.description ?? file.description,
      };
      if (!terminals) {
        if (file.bounds) {
          const message = "There are degree bounds but no terminals. Give terminals or oddTerminals.";
          check.add("NO_TERMINALS", ["terminals"], message);
          check.fail();
        }
        return {
          graph: await createGraph(context.scope, { ...labels, graph }),
          report: graphOnlyReport(file),
        };
      }
      const bounds = file.bounds ?? buildBounds(graph, []);
      const instance = await importInstance(context.scope, {
        ...labels,
        instance: { graph, terminals, bounds },
      });
      return { instance, graph: await context.load.saved.graph.get(instance.graphId), report };
    }),
  },
};

function graphOnlyReport({ report }: InstanceFile): ImportReport {
  const note =
    "The file has no terminals, so only its graph was saved. " +
    "For an instance, import it with terminals or oddTerminals, or use createTerminalSet and createInstance.";
  return { ...report, notes: [...report.notes, note] };
}
