import type { CDPSession, Page, Frame as PlaywrightFrame } from 'playwright-core';
import { gap } from '../audit/gaps.js';
import { msg } from '../messages/message.js';
import type { AuditRequest } from './in-page/document-audit.js';
import { type Frame, PageDocument } from './page-document.js';
import { asClause, causeOf } from './page-error.js';
import { settle } from './settle.js';
import { World } from './world.js';

const TOO_SLOW = 'it did not respond in time';
/** In milliseconds: how long the document of a frame may keep changing. */
const PATIENCE = 2500;

/** A frame's document, or why it was not audited, or nothing if it holds no page. */
type FrameOutcome = PageDocument | string | undefined;

/** Runs in each document before it is audited. The deadline is a time by `performance.now()`. */
export type Preparation = (document: PageDocument, deadline: number) => Promise<void>;

/** Audits a document and all its frames, each in a world of its own. */
export class FrameAuditor {
  private readonly page: Page;
  private prepare: Preparation | undefined;
  /** By the frame's id. A world lasts from one audit to the next, with the guard that is up in it. */
  private readonly worlds = new Map<string, World>();
  private readonly attached = new Set<PlaywrightFrame>();
  private readonly sessions: CDPSession[] = [];
  private readonly sessionsByFrame = new Map<string, CDPSession>();
  private attaching: Promise<unknown> | undefined;

  constructor(page: Page) {
    this.page = page;
  }

  /** Frames that are not done in half of the time to `deadline` are listed as untested. */
  async audit(top: PageDocument, request: AuditRequest, deadline: number, prepare?: Preparation): Promise<void> {
    this.prepare = prepare;
    this.expectNewFrames();
    await this.auditDocument(top, request, deadline);
  }

  /** Frames may have come since the page was last looked at. */
  expectNewFrames(): void {
    this.attaching = undefined;
  }

  close(): void {
    for (const session of this.sessions) session.detach().catch(() => {});
  }

  private async auditDocument(document: PageDocument, request: AuditRequest, deadline: number): Promise<PageDocument> {
    const { world } = document;
    await this.prepare?.(document, deadline);
    let result = await world.call('startAudit', request);
    if (Array.isArray(result)) {
      const frames = result.map((entry, index): Frame => ({ ...entry, parent: document, index }));
      const outcomes = await this.auditFrames(document, frames, request, deadline);
      const contents = outcomes.map((outcome, index) => {
        if (outcome instanceof PageDocument) document.children.push(outcome);
        else if (outcome) document.skip(frames[index] as Frame, outcome);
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

  private async auditFrames(
    { world }: PageDocument,
    frames: Frame[],
    request: AuditRequest,
    deadline: number,
  ): Promise<FrameOutcome[]> {
    const time = (deadline - performance.now()) / 2;
    const frameDeadline = performance.now() + time;
    const outcomes: FrameOutcome[] = frames.map(() => TOO_SLOW);
    const audits = frames.map(async (frame, index) => {
      outcomes[index] = await this.auditFrame(frame, request, frameDeadline).catch((error) => asClause(causeOf(error)));
    });
    await world.clock.within(time, Promise.all(audits));
    // A frame that was given up on may still end later.
    return [...outcomes];
  }

  private async auditFrame(frame: Frame, request: AuditRequest, deadline: number): Promise<FrameOutcome> {
    if (frame.isUnloaded) return 'it has not loaded';
    const parent = frame.parent.world;
    const frameId = await parent.frameIdOf('frameAt', frame.index);
    if (!frameId) return 'it was removed';
    const world = await this.worldOf(parent, frameId, frame.isSameOrigin);
    const obstacle = await world.call('obstacle');
    if (obstacle?.kind === 'data') return undefined;
    if (obstacle) return obstacle.kind === 'malformed' ? 'it is not well-formed' : 'it did not load';
    // A frame of the same origin has settled along with its parent.
    const patience = Math.min((deadline - performance.now()) / 2, PATIENCE);
    const document = new PageDocument(world, frame);
    if (!frame.isSameOrigin && !(await settle(world, undefined, patience))) {
      const message = msg`The frame ${frame.selector} never came to rest, and was checked as it stood. Check its own address too.`;
      document.gaps.push(gap('still-loading', message));
    }
    return this.auditDocument(
      document,
      { ...request, part: request.part?.slice(1), embedding: frame.embedding },
      deadline,
    );
  }

  /** The world of a frame in the parent's document. */
  async worldOf(parent: World, frameId: string, isSameOrigin: boolean): Promise<World> {
    const known = this.worlds.get(frameId);
    if (known && (await known.isAlive())) return known;
    const { session, driver, clock } = parent;
    const own = isSameOrigin ? session : await this.sessionOf(frameId, parent);
    const world = await World.open(own, frameId, driver, clock);
    this.worlds.set(frameId, world);
    return world;
  }

  /** A frame of another site runs in its own process, and has its own session. */
  private async sessionOf(frameId: string, parent: World): Promise<CDPSession> {
    this.attaching ??= Promise.allSettled(
      this.page.frames().map(async (frame) => {
        if (!frame.parentFrame() || this.attached.has(frame)) return;
        const session = await this.page.context().newCDPSession(frame);
        this.attached.add(frame);
        this.sessions.push(session);
        // The browser answers this itself, even for a frame that hangs. A frame's target has the frame's id.
        this.sessionsByFrame.set((await session.send('Target.getTargetInfo')).targetInfo.targetId, session);
      }),
    );
    await this.attaching;
    return this.sessionsByFrame.get(frameId) ?? parent.session;
  }
}
