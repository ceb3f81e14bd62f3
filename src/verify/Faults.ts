const MAX_FAULTS = 20;

/** The reasons to reject an answer, up to a cap. */
export class Faults {
  private readonly messages: string[] = [];
  private total = 0;

  get count(): number {
    return this.total;
  }

  add(message: string): void {
    if (this.total++ < MAX_FAULTS) this.messages.push(message);
  }

  list(): string[] {
    const hidden = this.total - this.messages.length;
    return hidden === 0 ? this.messages : [...this.messages, `And ${hidden} more.`];
  }
}

export function assertNoFaults(faults: readonly string[]): void {
  if (faults.length === 0) return;
  throw new Error(["The solver's answer failed its check. This is a bug in tjoin.", ...faults].join("\n"));
}
