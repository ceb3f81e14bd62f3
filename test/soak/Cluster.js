import { createClient } from "../support/createClient.js";
import { startProcess } from "../support/startProcess.js";

const TOKEN = "the-token-of-the-soak-test";

/** Two API processes and two workers on one database. One that is killed is started again. */
export class Cluster {
  #slots = ["serve", "serve", "worker", "worker"].map((command) => ({ command }));
  kills = { serve: 0, worker: 0 };
  /** The logs of processes that ended by themselves. */
  crashes = [];

  constructor(databaseUrl, pick) {
    this.databaseUrl = databaseUrl;
    this.pick = pick;
  }

  start() {
    return Promise.all(this.#slots.map((slot) => this.#start(slot)));
  }

  /** A client of either API process. It may be one that has just been killed. */
  client() {
    return createClient(this.#slots[this.pick(2)].url, TOKEN);
  }

  async killOne() {
    const slot = this.#slots[this.pick(this.#slots.length)];
    this.kills[slot.command]++;
    await slot.process.stop("SIGKILL");
    await this.#start(slot);
  }

  stop() {
    return Promise.all(this.#slots.map(({ process }) => process.stop("SIGKILL")));
  }

  async #start(slot) {
    const TJOIN_CONCURRENCY = slot.command === "serve" ? "0" : "2";
    const process = startProcess(slot.command, {
      DATABASE_URL: this.databaseUrl,
      TJOIN_ADMIN_TOKEN: TOKEN,
      TJOIN_CONCURRENCY,
    });
    void process.exited.then((status) => status === "SIGKILL" || this.crashes.push(process.stderr));
    slot.process = process;
    slot.url = (await process.ready).url;
  }
}
