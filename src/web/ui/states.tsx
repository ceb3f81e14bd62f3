import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "wouter";

function Loading(): ReactNode {
  return (
    <p className="loading" role="status">
      Loading…
    </p>
  );
}

/** Shows nothing without a message. Each of its lines is one mistake. */
export function Problem({ message, onRetry }: { message?: string; onRetry?: () => unknown }): ReactNode {
  if (!message) return null;
  return (
    <div className="problem" role="alert">
      {message.split("\n").map((line, i) => (
        <p key={i}>{line}</p>
      ))}
      {onRetry && <button onClick={() => void onRetry()}>Try again</button>}
    </div>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="empty">{children}</p>;
}

export function Missing({ noun }: { noun: string }): ReactNode {
  return (
    <div className="centred">
      <title>Not found · tjoin</title>
      <h1>There is no such {noun}</h1>
      <p className="hint">It may have been deleted, or belong to another workspace.</p>
      <Link href="/">Back to the library</Link>
    </div>
  );
}

interface LoadedProps<Data> {
  readonly query: Pick<UseQueryResult<Data>, "data" | "error"> & { readonly refetch: () => unknown };
  readonly children: (data: Data) => ReactNode;
}

/** Shows what a query has read, or else that it is waiting or why it failed. */
export function Loaded<Data>({ query: { data, error, refetch }, children }: LoadedProps<Data>): ReactNode {
  if (data !== undefined) return children(data);
  return error ? <Problem message={error.message} onRetry={refetch} /> : <Loading />;
}
