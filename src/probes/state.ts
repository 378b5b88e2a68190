import type { Page } from 'playwright-core';
import { FrameAuditor } from '../browser/audit-frames.js';
import { Guard } from '../browser/guard.js';
import type { AuditRequest } from '../browser/in-page/document-audit.js';
import type { PageLoad } from '../browser/page-load.js';
import type { SettledDocument } from '../browser/visit.js';
import type { World } from '../browser/world.js';
import { Stage } from './stage.js';

/** A page as it stands. This holds what lasts from one examination of it to the next. */
export class State {
  readonly world: World;
  readonly stage: Stage;
  readonly guard: Guard;
  readonly frames: FrameAuditor;
  /** Only this part of the page is examined. */
  readonly part: AuditRequest['part'];
  /**
   * Set for a page that we have loaded ourselves, which may be scrolled to bring out its content. Any other page is
   * someone else's, and what is open in it must stay open.
   */
  readonly load: PageLoad | undefined;
  readonly story: SettledDocument['story'];

  constructor(page: Page, world: World, { part, load, story }: Partial<Pick<State, 'part' | 'load' | 'story'>>) {
    this.world = world;
    this.stage = new Stage(page, world.session);
    this.guard = new Guard(page, !load);
    this.frames = new FrameAuditor(page);
    this.part = part;
    this.load = load;
    this.story = story;
  }

  /** Hands the page back to its owner. */
  async release(): Promise<void> {
    await Promise.all([this.guard.lowerInPage(), this.abandon()]);
  }

  /** For a page that is gone. Until then it stays guarded. */
  async abandon(): Promise<void> {
    await this.guard.lowerAtNetwork();
    this.frames.close();
  }
}
