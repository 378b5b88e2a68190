import type { Stage } from '../probes/stage.js';
import type { Point } from './in-page/pointing.js';

const OUTSIDE: Point = { x: -1, y: -1 };

/** The real mouse of a page. */
export class Pointer {
  private readonly stage: Stage;
  private place = OUTSIDE;

  constructor(stage: Stage) {
    this.stage = stage;
  }

  get isOnPage(): boolean {
    return this.place !== OUTSIDE;
  }

  async leave(): Promise<void> {
    if (this.isOnPage) await this.moveTo(OUTSIDE);
  }

  /** Some libraries take the first move only as a sign that a mouse is in use. */
  async pointAt(point: Point): Promise<void> {
    if (!this.isOnPage) await this.moveTo({ x: point.x - 1, y: point.y });
    await this.moveTo(point);
  }

  /** In small steps, as a hand does. */
  async glideTo(to: Point, steps: number): Promise<void> {
    const from = this.place;
    for (let count = 1; count <= steps; count++) {
      const share = count / steps;
      await this.moveTo({ x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share });
    }
  }

  async clickAt(point: Point): Promise<void> {
    const { session } = this.stage;
    const button = { ...point, button: 'left', clickCount: 1 } as const;
    // A press with no pressure is how libraries know a screen reader's click.
    const pressing = { type: 'mousePressed', ...button, buttons: 1, force: 0.5 } as const;
    await Promise.all([this.moveTo(point), session.send('Input.dispatchMouseEvent', pressing)]);
    await session.send('Input.dispatchMouseEvent', { type: 'mouseReleased', ...button, buttons: 0 });
  }

  /** Playwright's mouse also plays the browser's own drag and drop. */
  async drag(from: Point, to: Point, steps: number): Promise<void> {
    const { mouse } = this.stage.page;
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(to.x, to.y, { steps });
    // Some libraries look for the place to drop at only on the move after the one that has brought them there.
    await mouse.move(to.x + 1, to.y);
    await mouse.up();
    this.place = to;
    await this.leave();
  }

  private moveTo(point: Point): Promise<void> {
    this.place = point;
    return this.stage.movePointer(point.x, point.y);
  }
}
