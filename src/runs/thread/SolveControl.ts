const STOP = 0;
const UNSTORED_BATCHES = 1;

/** Memory shared with a thread during one solve, since a thread that is solving reads no messages. */
export class SolveControl {
  readonly #cells: Int32Array;

  constructor(readonly memory = new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT)) {
    this.#cells = new Int32Array(memory);
  }

  get shouldStop(): boolean {
    return Atomics.load(this.#cells, STOP) !== 0;
  }

  get unstoredBatches(): number {
    return Atomics.load(this.#cells, UNSTORED_BATCHES);
  }

  stop(): void {
    Atomics.store(this.#cells, STOP, 1);
  }

  batchSent(): void {
    Atomics.add(this.#cells, UNSTORED_BATCHES, 1);
  }

  batchStored(): void {
    Atomics.sub(this.#cells, UNSTORED_BATCHES, 1);
    Atomics.notify(this.#cells, UNSTORED_BATCHES);
  }

  /** Blocks the calling thread until fewer than `limit` batches are waiting to be stored. */
  waitForRoom(limit: number): void {
    for (let count = this.unstoredBatches; count >= limit; count = this.unstoredBatches) {
      Atomics.wait(this.#cells, UNSTORED_BATCHES, count);
    }
  }
}
