import type { CDPSession, Page } from 'playwright-core';
import type { FrameAudit } from '../audit/page-tree.js';
import type { AuditRequest } from './in-page/driver.js';
import { causeOf } from './page-error.js';
import { settle } from './settle.js';
import { TIMED_OUT, within } from './time-limit.js';
import { World } from './world.js';

/** Audits a document with all its frames. The engine enters those of its own origin, and this the others. */
export class FrameAuditor {
  private readonly page: Page;
  private readonly sessions: CDPSession[] = [];
  private readonly sessionsByFrame = new Map<string, CDPSession>();
  private attaching: Promise<unknown> | undefined;

  constructor(page: Page) {
    this.page = page;
  }

  /** Frames that are not done by `deadline`, a time by `performance.now()`, are listed as untested. */
  async audit(world: World, request: AuditRequest, deadline: number): Promise<FrameAudit> {
    const started = await world.call('startAudit', request);
    if (!Array.isArray(started)) return started;
    const timeForFrames = (deadline - performance.now()) / 2;
    const frameDeadline = performance.now() + timeForFrames;
    const ofFrames = await Promise.all(
      started.map(async (embedding, index): Promise<FrameAudit> => {
        const work = this.auditFrame(world, index, { ...request, embedding }, frameDeadline);
        const result = await within(timeForFrames, work).catch((error) => ({ skipped: asClause(causeOf(error)) }));
        return result === TIMED_OUT ? { skipped: 'it did not respond in time' } : result;
      }),
    );
    return world.call('finishAudit', request, ofFrames);
  }

  close(): void {
    for (const session of this.sessions) session.detach().catch(() => {});
  }

  private async auditFrame(parent: World, index: number, request: AuditRequest, deadline: number): Promise<FrameAudit> {
    const frameId = await parent.frameIdOf('foreignFrame', index);
    if (!frameId) return { skipped: 'it was removed' };
    const world = await World.open(await this.sessionOf(frameId, parent), frameId);
    const obstacle = await world.call('obstacle');
    if (obstacle?.kind === 'data') return { findings: [], untested: [] };
    if (obstacle) return { skipped: obstacle.kind === 'malformed' ? 'it is not well-formed' : 'it did not load' };
    const ceiling = performance.now() + Math.min((deadline - performance.now()) / 2, 2500);
    await settle(world, undefined, { soft: ceiling, hard: ceiling });
    return this.audit(world, request, deadline);
  }

  /** A frame of another site runs in its own process, and has its own session. */
  private async sessionOf(frameId: string, parent: World): Promise<CDPSession> {
    this.attaching ??= Promise.allSettled(
      this.page.frames().map(async (frame) => {
        if (!frame.parentFrame()) return;
        const session = await this.page.context().newCDPSession(frame);
        this.sessions.push(session);
        // The browser answers this itself, even for a frame that hangs. A frame's target has the frame's id.
        this.sessionsByFrame.set((await session.send('Target.getTargetInfo')).targetInfo.targetId, session);
      }),
    );
    await this.attaching;
    return this.sessionsByFrame.get(frameId) ?? parent.session;
  }
}

const asClause = (sentence: string): string =>
  sentence.replace(/^./, (first) => first.toLowerCase()).replace(/\.$/, '');
