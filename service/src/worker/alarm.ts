/** Wakes one loop that waits for news. */
export class Alarm {
  private wake = (): void => {};

  /** To be called before the loop looks for work, so that no news falls between its look and its wait. */
  set(): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve;
    });
  }

  ring(): void {
    this.wake();
  }
}
