// A migration holds up every request. So whatever opens one file after another leaves time for requests between two.

const REST = { timesAsLong: 2, leastMs: 100 };

export class MigrationPace {
  private restUntil = 0;

  /** `began` is by `performance.now()`. */
  migrated(began: number): void {
    const now = performance.now();
    this.restUntil = now + Math.max(REST.leastMs, REST.timesAsLong * (now - began));
  }

  /** How long to wait before opening a file that no request is waiting for. */
  restMs(): number {
    return Math.max(0, this.restUntil - performance.now());
  }
}
