import type { Result } from "../gateway/Gateway.js";
import type { ResultStream } from "../gateway/Subscriptions.js";

type Outcome = Result | ResultStream;

/**
 * The operations of one WebSocket, by id. graphql-ws knows one only once it has started, so it loses track of
 * one that is completed, and whose id is used again, before then.
 */
export class SocketOperations {
  readonly #latest = new Map<string, Promise<Outcome>>();

  /** Never resolves if the id has been used again meanwhile, since the library would take that operation for this one. */
  async start(id: string, starting: Promise<Outcome>): Promise<Outcome> {
    this.end(id);
    this.#latest.set(id, starting);
    const outcome = await starting;
    if (this.#latest.get(id) !== starting) return new Promise(() => {});
    if (!(Symbol.asyncIterator in outcome)) this.#latest.delete(id);
    return outcome;
  }

  end(id: string): void {
    void this.#latest
      .get(id)
      ?.then((outcome) => (Symbol.asyncIterator in outcome ? outcome.return?.() : undefined));
    this.#latest.delete(id);
  }

  endAll(): void {
    for (const id of this.#latest.keys()) this.end(id);
  }

  /** Resolves once the queries and mutations under way have their results. */
  async settled(): Promise<void> {
    await Promise.all(this.#latest.values());
  }
}
