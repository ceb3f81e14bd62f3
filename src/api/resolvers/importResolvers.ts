import { readInstance, type InstanceFile } from "../../formats/readInstance.js";
import { buildBounds } from "../../graph/buildBounds.js";
import { createGraph } from "../../store/contents/createContents.js";
import { importInstance } from "../../store/contents/importInstance.js";
import type { Change } from "../../store/inChange.js";
import type { Context } from "../Context.js";
import type { ImportInstanceInput, ImportReport, Resolvers } from "../generated/types.js";
import { chosenTerminals } from "../inputs/chosenTerminals.js";
import { created, creating } from "../inputs/creating.js";
import { InputCheck } from "../inputs/InputCheck.js";

const DECIMAL_MARKS = { POINT: ".", COMMA: "," } as const;

interface Imported {
  readonly graphId: string;
  readonly instanceId?: string;
  readonly report: ImportReport;
}

export const importResolvers: Resolvers = {
  Mutation: {
    importInstance: creating(prepareImport, async ({ graphId, instanceId, report }, context) => ({
      graph: await created("graph", graphId, context),
      instance: instanceId ? await created("instance", instanceId, context) : null,
      report,
    })),
  },
};

function prepareImport(input: ImportInstanceInput, context: Context): (change: Change) => Promise<Imported> {
  const check = new InputCheck(input, context);
  const options = {
    ...input,
    terminals: chosenTerminals(input.terminals, input.oddTerminals, "terminals", check),
    decimalMark: input.decimalMark && DECIMAL_MARKS[input.decimalMark],
    sizeLimit: context.limits.graph,
  };
  const file = check.finish(check.collect(() => readInstance(input.content, options)));
  const { graph, terminals, report } = file;
  const labels = {
    ...check.labels(file.name ?? "Untitled"),
    description: input.description ?? file.description,
  };
  if (terminals) {
    const instance = { graph, terminals, bounds: file.bounds ?? buildBounds(graph, []) };
    return async (change) => {
      const { id, graphId } = await importInstance(change, { ...labels, instance });
      return { instanceId: id, graphId, report };
    };
  }
  if (file.bounds) {
    check.add(
      "NO_TERMINALS",
      ["terminals"],
      "There are degree bounds but no terminals. Give terminals or oddTerminals.",
    );
    check.fail();
  }
  return async (change) => ({
    graphId: (await createGraph(change, { ...labels, graph })).id,
    report: graphOnlyReport(file),
  });
}

function graphOnlyReport({ report }: InstanceFile): ImportReport {
  const note =
    "The file has no terminals, so only its graph was saved. " +
    "For an instance, import it with terminals or oddTerminals, or use createTerminalSet and createInstance.";
  return { ...report, notes: [...report.notes, note] };
}
