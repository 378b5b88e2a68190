// The checker drives a page through Chromium's protocol, and through a few of Playwright's methods. This gives a page of
// Puppeteer those methods, over the connection that it has already.
import { setTimeout as pause } from 'node:timers/promises';
import type { ElementHandle, Page as PlaywrightPage } from 'playwright-core';
import { OptionError } from '../../audit/selection.js';
import { causeOf } from '../../browser/page-error.js';
import { within } from '../../browser/time-limit.js';
import type { Frame, Handle, Listener, Page, Session, Viewport } from './api.js';

/** In milliseconds. */
const [PAUSE, REPLY_LIMIT] = [25, 1000];

interface Clip extends Viewport {
  x: number;
  y: number;
}

/** Only a session that was listening as a document loaded has its text, and that is one of Puppeteer's own. */
function bodyKeptFor(page: Page, parameters?: object): Promise<unknown> {
  const clients = new Set(page.frames().flatMap(({ client }) => client ?? []));
  return Promise.any([...clients].map((client) => client.send('Network.getResponseBody', parameters)));
}

/** A plain object, as the checker puts a proxy around a session, which Puppeteer's private fields do not allow. */
function asPlaywrightSession(session: Session, page: Page): object {
  return {
    send: (method: string, parameters?: object) =>
      method === 'Network.getResponseBody' ? bodyKeptFor(page, parameters) : session.send(method, parameters),
    detach: () => session.detach(),
    ...eventsOf(session),
  };
}

function eventsOf(emitter: Pick<Session, 'on' | 'off'>): object {
  return {
    on(event: string, listener: Listener) {
      emitter.on(event, listener);
      return this;
    },
    off(event: string, listener: Listener) {
      emitter.off(event, listener);
      return this;
    },
  };
}

async function evaluate<Value>(session: Session, expression: string): Promise<Value> {
  const reply = await session.send('Runtime.evaluate', { expression, returnByValue: true });
  return (reply as { result: { value: Value } }).result.value;
}

/**
 * Playwright's clip starts at the viewport's corner and Puppeteer's at the page's. The picture must be taken by Puppeteer's
 * session, as the browser ends a clipped screenshot by going back to the emulation of the session that asked for it.
 */
async function screenshotOf(page: Page, session: Session, clip: Clip): Promise<Buffer> {
  const expression = '[visualViewport.pageLeft, visualViewport.pageTop, devicePixelRatio]';
  const [left, top, density] = await evaluate<[number, number, number]>(session, expression);
  const inPage = { ...clip, x: clip.x + left, y: clip.y + top, scale: 1 / density };
  return Buffer.from(await page.screenshot({ clip: inPage, captureBeyondViewport: false, optimizeForSpeed: true }));
}

function asPlaywrightPage(page: Page, session: Session): PlaywrightPage {
  /** A frame that has no process of its own is no target, and is refused, as by Playwright. */
  async function newCDPSession(target: object): Promise<object> {
    const opening =
      target === adapted
        ? page.createCDPSession()
        : session.connection()?.createSession({ targetId: (target as Frame)._id });
    return asPlaywrightSession((await opening) as Session, page);
  }

  const adapted = {
    keyboard: page.keyboard,
    mouse: page.mouse,
    url: () => page.url(),
    frames: () => page.frames(),
    context: () => ({ newCDPSession }),
    viewportSize: () => page.viewport(),
    // Puppeteer loads the page anew if `isMobile` or `hasTouch` changes.
    setViewportSize: ({ width, height }: Viewport) => page.setViewport({ ...page.viewport(), width, height }),
    screenshot: ({ clip }: { clip: Clip }) => screenshotOf(page, session, clip),
    async waitForLoadState() {
      while ((await evaluate(session, 'document.readyState')) === 'loading') await pause(PAUSE);
    },
    ...eventsOf(page),
  };
  return adapted as unknown as PlaywrightPage;
}

export async function withPlaywrightPage<Result>(
  page: Page,
  work: (page: PlaywrightPage) => Promise<Result>,
): Promise<Result> {
  let session: Session;
  try {
    session = await page.createCDPSession();
  } catch (error) {
    throw new OptionError(`checkPage() needs the DevTools protocol, which this page does not give: ${causeOf(error)}`);
  }
  try {
    // As in Playwright, a page has focus though its window has none. This ends with the session.
    await within(REPLY_LIMIT, session.send('Emulation.setFocusEmulationEnabled', { enabled: true }));
    return await work(asPlaywrightPage(page, session));
  } finally {
    await within(REPLY_LIMIT, session.detach()).catch(() => {});
  }
}

/** As much of one as `pathsTo` uses. */
export function asPlaywrightHandle(handle: Handle): ElementHandle {
  const { frame } = handle;
  const owner = {
    parentFrame: () => frame.parentFrame(),
    frameElement: async () => asPlaywrightHandle(await frame.frameElement()),
  };
  return { evaluate: (work: unknown) => handle.evaluate(work), ownerFrame: () => owner } as unknown as ElementHandle;
}
