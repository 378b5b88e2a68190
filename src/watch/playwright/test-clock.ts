import type { TestInfo } from '@playwright/test';

/** What Playwright stops a test's clock with while it is paused. */
interface TimeoutManager {
  _ignoreTimeouts?: boolean;
  setIgnoreTimeouts?(isIgnored: boolean): void;
}

/**
 * Keeps the time that checking takes out of a test's timeout. `TestInfo.setTimeout` would not do, as it sets the limit
 * of whichever hook or fixture is running, and that can't be read.
 */
export class TestClock {
  private readonly info: TestInfo;
  private readonly manager: TimeoutManager;
  private start = performance.now();
  private stops = 0;
  private stoppedAt = 0;
  private wasStopped = false;

  constructor(info: TestInfo) {
    this.info = info;
    this.manager = Reflect.get(info, '_timeoutManager') ?? {};
  }

  /** In milliseconds. */
  get timeLeft(): number {
    const { timeout } = this.info;
    return timeout > 0 ? this.start + timeout - performance.now() : Number.POSITIVE_INFINITY;
  }

  async whileStopped(work: () => Promise<unknown>): Promise<void> {
    if (this.stops === 0) this.stop();
    this.stops++;
    await work().finally(() => {
      this.stops--;
      if (this.stops === 0) this.goOn();
    });
  }

  private stop(): void {
    this.stoppedAt = performance.now();
    this.wasStopped = this.manager._ignoreTimeouts === true;
    this.manager.setIgnoreTimeouts?.(true);
  }

  private goOn(): void {
    this.start += performance.now() - this.stoppedAt;
    this.manager.setIgnoreTimeouts?.(this.wasStopped);
  }
}
