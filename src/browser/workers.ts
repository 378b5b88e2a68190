import { EventEmitter } from 'node:events';
import type { CDPSession } from 'playwright-core';

export type WorkerKind = 'worker' | 'service_worker' | 'shared_worker';

/** What a page's session and a worker's have in common. */
export type Session = Pick<CDPSession, 'send' | 'on'>;

interface Message {
  id?: number;
  result?: unknown;
  error?: { message: string };
  method?: string;
  params?: unknown;
}

/** Playwright opens no session for a worker, so its messages travel inside those of its parent's session. */
class NestedSession extends EventEmitter {
  private readonly parent: Session;
  private readonly sessionId: string;
  private readonly calls = new Map<number, (reply: Message) => void>();
  private lastId = 0;

  constructor(parent: Session, sessionId: string) {
    super();
    this.parent = parent;
    this.sessionId = sessionId;
    parent.on('Target.receivedMessageFromTarget', (event) => {
      if (event.sessionId === sessionId) this.receive(JSON.parse(event.message));
    });
    parent.on('Target.detachedFromTarget', (event) => {
      if (event.sessionId !== sessionId) return;
      for (const id of this.calls.keys()) this.receive({ id, error: { message: 'The worker has ended.' } });
    });
  }

  send(method: string, params: object = {}): Promise<unknown> {
    const id = ++this.lastId;
    return new Promise((resolve, reject) => {
      this.calls.set(id, ({ result, error }) => (error ? reject(new Error(error.message)) : resolve(result)));
      const message = JSON.stringify({ id, method, params });
      this.parent.send('Target.sendMessageToTarget', { sessionId: this.sessionId, message }).catch(reject);
    });
  }

  private receive(message: Message): void {
    const { id, method, params } = message;
    if (method) this.emit(method, params);
    if (id === undefined) return;
    this.calls.get(id)?.(message);
    this.calls.delete(id);
  }
}

/** It must send its commands without waiting for replies between them, as a worker that is held may answer none. */
export type WorkerSetUp = (worker: Session, kind: WorkerKind) => Promise<unknown>;

/**
 * Sets up each worker of these kinds that a page has or gets, a new one before its first line runs. Shared workers are
 * the exception: only those that run already are reached. It lasts until the session is detached.
 */
export async function setUpWorkers(session: Session, kinds: readonly WorkerKind[], setUp: WorkerSetUp): Promise<void> {
  const running: Promise<unknown>[] = [];
  const ownKinds = kinds.filter((kind) => kind !== 'shared_worker');
  const attachAutomatically = (parent: Session): Promise<unknown> =>
    parent.send('Target.setAutoAttach', {
      autoAttach: true,
      waitForDebuggerOnStart: true,
      flatten: false,
      filter: ownKinds.map((type) => ({ type })),
    });

  function listen(parent: Session): void {
    parent.on('Target.attachedToTarget', ({ sessionId, targetInfo }) => {
      const worker = new NestedSession(parent, sessionId) as unknown as Session;
      const kind = targetInfo.type as WorkerKind;
      const steps = [setUp(worker, kind)];
      // A worker may start workers of its own.
      if (kind === 'worker') {
        listen(worker);
        steps.push(attachAutomatically(worker));
      }
      running.push(Promise.allSettled([...steps, worker.send('Runtime.runIfWaitingForDebugger')]));
    });
  }

  listen(session);
  await Promise.all([attachAutomatically(session), kinds.includes('shared_worker') && attachToSharedWorkers(session)]);
  await Promise.all(running);
}

async function attachToSharedWorkers(session: Session): Promise<void> {
  const { targetInfos } = await session.send('Target.getTargets', { filter: [{ type: 'shared_worker' }] });
  if (targetInfos.length === 0) return;
  const { browserContextId } = (await session.send('Target.getTargetInfo')).targetInfo;
  const own = targetInfos.filter((target) => target.browserContextId === browserContextId);
  await Promise.allSettled(
    own.map(({ targetId }) => session.send('Target.attachToTarget', { targetId, flatten: false })),
  );
}
