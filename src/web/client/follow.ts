import { createClient } from "graphql-ws";
import { refused, type Operation, type Refusal } from "./request.js";
import { authorization } from "./session.js";

export interface Follower<Result> {
  readonly next: (result: Result) => void;
  readonly error: (error: Error) => void;
  readonly complete?: () => void;
  readonly connected?: (isConnected: boolean) => void;
}

const RECONNECT_MS = 1000;
const FORBIDDEN = 4403;

export const socketUrl = (): string => `${location.origin.replace("http", "ws")}/graphql`;

/**
 * Subscribes until the returned function is called. After a lost connection it subscribes again, with what
 * `variables` gives then, so that the caller can go on from its last cursor.
 */
export function follow<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: () => NoInfer<Variables>,
  follower: Follower<Result>,
): () => void {
  const client = createClient({
    url: socketUrl(),
    connectionParams: authorization,
    retryAttempts: 0,
    on: { connected: () => follower.connected?.(true) },
  });
  let isStopped = false;
  let retry: number | undefined;

  function onError(cause: unknown): void {
    if (isStopped) return;
    if (Array.isArray(cause)) return follower.error(refused(cause as Refusal[]));
    if (cause instanceof CloseEvent && cause.code === FORBIDDEN) {
      return follower.error(refused([{ message: cause.reason, extensions: { code: "UNAUTHENTICATED" } }]));
    }
    follower.connected?.(false);
    retry = setTimeout(subscribe, RECONNECT_MS);
  }

  function subscribe(): void {
    client.subscribe<Result>(
      { query: operation.toString(), variables: variables() as Record<string, unknown> },
      {
        next: ({ data, errors }) => (errors ? onError(errors) : isStopped || follower.next(data!)),
        error: onError,
        complete: () => isStopped || follower.complete?.(),
      },
    );
  }

  subscribe();
  return () => {
    isStopped = true;
    clearTimeout(retry);
    Promise.resolve(client.dispose()).catch(() => {});
  };
}
