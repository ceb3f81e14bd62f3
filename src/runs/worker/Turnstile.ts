/** Lets tasks run side by side, in their order of arrival, except that one may ask to run alone. */
export class Turnstile {
  readonly #unfinished = new Set<Promise<unknown>>();
  #lastAlone: Promise<unknown> = Promise.resolve();

  pass(isAlone: boolean, task: () => Promise<void>): Promise<void> {
    const done = (isAlone ? Promise.all(this.#unfinished) : this.#lastAlone).then(task);
    const settled: Promise<unknown> = done.catch(() => {}).then(() => this.#unfinished.delete(settled));
    this.#unfinished.add(settled);
    if (isAlone) this.#lastAlone = settled;
    return done;
  }
}
