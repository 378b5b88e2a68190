import type { CDPSession, Page } from 'playwright-core';
import type { Incomplete } from '../audit/finding.js';
import { gap } from '../audit/gaps.js';
import { coded } from '../messages/coded.js';
import { type Message, msg, sentences } from '../messages/message.js';
import type * as pageGuard from './in-page/guard/page-guard.js';
import type { PageClock } from './page-clock.js';
import type { PageDocument } from './page-document.js';
import { mayBringContent } from './reporting-requests.js';
import { inPageScript } from './scripts.js';
import { within } from './time-limit.js';
import { type Session, setUpWorkers, type WorkerKind } from './workers.js';
import type { World } from './world.js';

interface PausedRequest {
  requestId: string;
  frameId: string;
  resourceType: string;
  request: { method: string; url: string; postData?: string };
}

/** Says whether a request that is no navigation may leave. The type is the protocol's. */
export type RequestPolicy = (request: PausedRequest['request'], type: string) => boolean;

const onlyGet: RequestPolicy = ({ method }) => method === 'GET';

type GuardCalls = Omit<typeof pageGuard, 'attempts'>;

const worldOf = ({ world }: PageDocument): World<GuardCalls> => world as unknown as World<GuardCalls>;

const WORKERS: WorkerKind[] = ['worker', 'service_worker', 'shared_worker'];
/** In milliseconds. A worker that is busy for longer gets its commands when it is done, before any later message. */
const WORKER_LIMIT = 2000;
const WAY_OUT = 'What it would have brought was not checked. To check that, reach it in a setUp function.';

/** Keeps a page from going anywhere, and from telling a server anything, while it is probed. */
export class Guard {
  mayLeave: RequestPolicy = onlyGet;
  private readonly page: Page;
  /** The page is someone else's, and outlives the guard. */
  private readonly isInUse: boolean;
  private readonly documents = new Map<string, PageDocument>();
  private readonly sessions = new Map<CDPSession, (paused: PausedRequest) => void>();
  private readonly workerSessions: CDPSession[] = [];
  private readonly workers: Session[] = [];
  /** Such as `POST /graphql`. */
  private readonly blocked = new Set<string>();

  constructor(page: Page, isInUse: boolean) {
    this.page = page;
    this.isInUse = isInUse;
  }

  async raise(document: PageDocument): Promise<void> {
    const world = worldOf(document);
    // Each examination has documents of its own, in the same worlds.
    if (this.documents.get(world.frameId)?.world === document.world) return;
    this.documents.set(world.frameId, document);
    await this.raiseAtNetwork(world.session);
    await world.call('raiseGuard');
    const functionDeclaration = `function () {\n${inPageScript('probing')}\n}`;
    await world.session.send('Runtime.callFunctionOn', { objectId: await world.mainDocument(), functionDeclaration });
  }

  /** What the page may lack because of what was held back. */
  async gaps(clock: PageClock): Promise<Incomplete[]> {
    const counts: number[] = [];
    const inDocuments = [...this.documents.values()].map(async (document) => {
      counts.push(await worldOf(document).call('countHeldMessages'));
    });
    const inWorkers = this.workers.map(async (worker) => {
      const { result } = await worker.send('Runtime.evaluate', { expression: 'curbcutWorker.sockets.count' });
      counts.push(Number(result.value));
    });
    const counting = Promise.allSettled([...inDocuments, within(WORKER_LIMIT, Promise.allSettled(inWorkers))]);
    await clock.within(clock.timeLeft / 10, counting);
    const held: Message[] = [...this.blocked]
      .sort()
      .map((request) =>
        sentences(msg`The request ${request} was held back, as it may change data.`, this.adviceOn(request)),
      );
    if (counts.some((count) => count > 0))
      held.push('A message to a WebSocket or a shared worker was held back, as it may change data.');
    return held.map((sentence) => gap('request-blocked', sentences(sentence, WAY_OUT)));
  }

  /** Lets the page's scripts navigate, open windows and send messages again. */
  async lowerInPage(): Promise<void> {
    await Promise.allSettled([
      ...[...this.documents.values()].map((document) => worldOf(document).call('lowerGuard')),
      ...this.workers.map((worker) =>
        worker.send('Runtime.evaluate', { expression: 'curbcutWorker.sockets.release()' }),
      ),
    ]);
  }

  async lowerAtNetwork(): Promise<void> {
    const lowerIn = async (session: CDPSession, decide: (paused: PausedRequest) => void): Promise<void> => {
      await Promise.all([
        session.send('Fetch.disable'),
        session.send('Network.setBypassServiceWorker', { bypass: false }),
      ]);
      session.off('Fetch.requestPaused', decide);
    };
    await Promise.allSettled([
      ...[...this.sessions].map(([session, decide]) => lowerIn(session, decide)),
      ...this.workerSessions.map(async (session) => {
        await session.send('Target.setAutoAttach', { autoAttach: false, waitForDebuggerOnStart: false });
        await session.detach();
      }),
    ]);
  }

  private async raiseAtNetwork(session: CDPSession): Promise<void> {
    if (this.sessions.has(session)) return;
    const decide = (paused: PausedRequest): void => void this.decide(session, paused).catch(() => {});
    this.sessions.set(session.on('Fetch.requestPaused', decide), decide);
    await Promise.all([
      session.send('Fetch.enable'),
      // A service worker may keep a request that failed and send it later, which matters where the page lives on.
      this.isInUse && session.send('Network.setBypassServiceWorker', { bypass: true }),
      within(WORKER_LIMIT, this.guardWorkers(session)),
    ]);
  }

  private async guardWorkers(session: CDPSession): Promise<void> {
    // The tab's own session outlasts the page, and would keep each worker's listeners.
    const isTop = this.sessions.size === 1;
    const own = isTop ? await this.page.context().newCDPSession(this.page) : session;
    if (isTop) this.workerSessions.push(own);
    const kinds = isTop ? WORKERS : WORKERS.filter((kind) => kind !== 'shared_worker');
    await setUpWorkers(own, kinds, (worker, kind) => this.guardWorker(worker, kind));
  }

  /** A dedicated worker's requests pass through its page's session. */
  private guardWorker(worker: Session, kind: WorkerKind): Promise<unknown> {
    this.workers.push(worker);
    const steps: Promise<unknown>[] = [worker.send('Runtime.evaluate', { expression: inPageScript('worker') })];
    if (kind === 'service_worker') {
      worker.on('Fetch.requestPaused', (paused) => void this.decide(worker, paused).catch(() => {}));
      steps.push(worker.send('Fetch.enable'));
    }
    if (kind === 'shared_worker') {
      // The browser can't pause the requests of one that is running, so all of them are blocked.
      worker.on('Network.requestWillBeSent', ({ type = '', request }) => this.noteBlocked(type, request));
      steps.push(worker.send('Network.enable'), worker.send('Network.setBlockedURLs', { urls: ['*'] }));
    }
    return Promise.all(steps);
  }

  private adviceOn(request: string): Message | undefined {
    const mayBeAllowed = this.mayLeave !== onlyGet && !request.startsWith('GET ');
    return mayBeAllowed
      ? coded('allow-requests', 'If it only reads, let it through with the option "allowRequests".')
      : undefined;
  }

  private noteBlocked(type: string, { method, url }: PausedRequest['request']): void {
    if (mayBringContent(type, method, url)) this.blocked.add(`${method} ${new URL(url).pathname}`);
  }

  private async decide(session: Session, { requestId, frameId, resourceType, request }: PausedRequest): Promise<void> {
    // A frame that is new has no document to keep.
    const leaving = resourceType === 'Document' ? this.documents.get(frameId) : undefined;
    if (!leaving && this.mayLeave(request, resourceType)) {
      await session.send('Fetch.continueRequest', { requestId });
      return;
    }
    this.noteBlocked(resourceType, request);
    // A navigation that is aborted leaves the old page in place, where one that fails would show an error.
    await session.send('Fetch.failRequest', { requestId, errorReason: 'Aborted' });
    if (leaving) await worldOf(leaving).call('noteAttempt', request.method === 'GET' ? 'navigation' : 'submission');
  }
}
