import type { ReactNode } from "react";
import { Link } from "wouter";
import { Checkbox } from "../ui/Field.js";
import { count, formatNumber } from "../ui/format.js";
import { Section } from "../ui/Section.js";
import type { ShownAnswer } from "./useAnswer.js";

export function DifferencePanel({ shown, onUse }: { shown: ShownAnswer; onUse: () => void }): ReactNode {
  if (!shown.difference) return null;
  const { base, costDifference, gainedEdges, lostEdges } = shown.difference;
  const amount = formatNumber(Math.abs(costDifference));
  return (
    <Section title="Difference">
      <p>
        <strong>
          {costDifference === 0 ? "As dear" : `${amount} ${costDifference < 0 ? "cheaper" : "dearer"}`}
        </strong>{" "}
        {costDifference === 0 ? "as" : "than"} <Link href={`/runs/${base.id}`}>the run before</Link>, with{" "}
        {count(gainedEdges.totalCount, "edge")} gained and {formatNumber(lostEdges.totalCount)} lost.
      </p>
      <Checkbox
        label="Draw the difference"
        value={shown.showsDifference}
        onChange={(shows) => {
          shown.setShowsDifference(shows);
          onUse();
        }}
      />
    </Section>
  );
}
