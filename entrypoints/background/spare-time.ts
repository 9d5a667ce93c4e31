/** After a query the panel draws its answer, which on a small machine needs the processor too. */
const QUIET_MS = 100;

/** Unlike a timer, this is not slowed when it is repeated. */
function afterWaitingTasks(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  }).finally(() => port1.close());
}

/** Work done before it is needed, which gives way to what the agent is waiting for. */
export class SpareTime {
  private quietFrom = 0;

  giveWay(): void {
    this.quietFrom = performance.now() + QUIET_MS;
  }

  /** Repeats the step until it answers true. */
  async spendOn(step: () => boolean): Promise<void> {
    do {
      await afterWaitingTasks();
      while (performance.now() < this.quietFrom)
        await new Promise((resolve) => setTimeout(resolve, this.quietFrom - performance.now()));
    } while (!step());
  }
}
