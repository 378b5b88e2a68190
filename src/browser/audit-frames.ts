import type { CDPSession, Page } from 'playwright-core';
import type { AuditRequest } from './in-page/document-audit.js';
import { type Frame, PageDocument } from './page-document.js';
import { asClause, causeOf } from './page-error.js';
import { settle } from './settle.js';
import { TIMED_OUT, within } from './time-limit.js';
import { World } from './world.js';

const TOO_SLOW = 'it did not respond in time';

/** Runs in each document before it is audited. The deadline is a time by `performance.now()`. */
export type Preparation = (document: PageDocument, deadline: number) => Promise<void>;

/** Audits a document and all its frames, each in a world of its own. */
export class FrameAuditor {
  private readonly page: Page;
  private readonly prepare: Preparation | undefined;
  private readonly sessions: CDPSession[] = [];
  private readonly sessionsByFrame = new Map<string, CDPSession>();
  private attaching: Promise<unknown> | undefined;

  constructor(page: Page, prepare?: Preparation) {
    this.page = page;
    this.prepare = prepare;
  }

  /** Frames that are not done in half of the time to `deadline` are listed as untested. */
  async audit(document: PageDocument, request: AuditRequest, deadline: number): Promise<PageDocument> {
    const { world } = document;
    await this.prepare?.(document, deadline);
    let result = await world.call('startAudit', request);
    if (Array.isArray(result)) {
      const frames = result.map((entry, index): Frame => ({ ...entry, parent: document, index }));
      const timeForFrames = (deadline - performance.now()) / 2;
      const frameDeadline = performance.now() + timeForFrames;
      const outcomes = await Promise.all(
        frames.map((frame) =>
          within(timeForFrames, this.auditFrame(frame, request, frameDeadline)).catch((error) =>
            asClause(causeOf(error)),
          ),
        ),
      );
      const contents = outcomes.map((outcome, index) => {
        if (outcome instanceof PageDocument) document.children.push(outcome);
        else if (outcome) document.skip(frames[index] as Frame, outcome === TIMED_OUT ? TOO_SLOW : outcome);
        return outcome instanceof PageDocument ? (outcome.content ?? null) : null;
      });
      result = await world.call('finishAudit', request, contents);
    }
    document.add(result);
    document.content = result.content;
    document.subjects = result.subjects ?? [];
    document.links = result.links;
    return document;
  }

  close(): void {
    for (const session of this.sessions) session.detach().catch(() => {});
  }

  /** The frame's document, or why it was not audited, or nothing if it holds no page. */
  private async auditFrame(
    frame: Frame,
    request: AuditRequest,
    deadline: number,
  ): Promise<PageDocument | string | undefined> {
    if (frame.isUnloaded) return 'it has not loaded';
    const parent = frame.parent.world;
    const frameId = await parent.frameIdOf('frameAt', frame.index);
    if (!frameId) return 'it was removed';
    const world = await World.open(
      frame.isSameOrigin ? parent.session : await this.sessionOf(frameId, parent),
      frameId,
      parent.driver,
    );
    const obstacle = await world.call('obstacle');
    if (obstacle?.kind === 'data') return undefined;
    if (obstacle) return obstacle.kind === 'malformed' ? 'it is not well-formed' : 'it did not load';
    // A frame of the same origin has settled along with its parent.
    const ceiling = performance.now() + Math.min((deadline - performance.now()) / 2, 2500);
    if (!frame.isSameOrigin) await settle(world, undefined, { soft: ceiling, hard: ceiling });
    return this.audit(
      new PageDocument(world, frame),
      { ...request, part: request.part?.slice(1), embedding: frame.embedding },
      deadline,
    );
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
