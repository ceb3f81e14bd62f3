import type { ReactNode } from "react";

/** A row is left out when its value is null, undefined or false. */
export function Facts({ rows }: { rows: Readonly<Record<string, ReactNode>> }): ReactNode {
  const given = Object.entries(rows).filter(([, value]) => value != null && value !== false);
  return (
    <dl className="facts">
      {given.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
