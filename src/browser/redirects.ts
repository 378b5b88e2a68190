import type { CDPSession, Page } from 'playwright-core';

/** Gives the way to end it. */
type Screening = Promise<() => Promise<void>>;

interface Paused {
  url: URL;
  frameId: string;
  isRedirect: boolean;
}

async function screen(
  session: CDPSession,
  resourceType: 'Document' | 'XHR',
  mayPass: (request: Paused) => boolean,
): Screening {
  session.on('Fetch.requestPaused', ({ requestId, request, frameId, redirectedRequestId }) => {
    const answer = mayPass({ url: new URL(request.url), frameId, isRedirect: redirectedRequestId !== undefined })
      ? session.send('Fetch.continueRequest', { requestId })
      : session.send('Fetch.failRequest', { requestId, errorReason: 'BlockedByClient' });
    answer.catch(() => {});
  });
  await session.send('Fetch.enable', { patterns: [{ resourceType }] });
  return () => session.detach().catch(() => {});
}

/** Asks before the top frame goes to an address, so that a redirect can be stopped before its request is sent. */
export async function screenNavigations(page: Page, topFrameId: string, mayGoTo: (url: URL) => boolean): Screening {
  const session = await page.context().newCDPSession(page);
  return screen(session, 'Document', ({ url, frameId }) => frameId !== topFrameId || mayGoTo(url));
}

/** A script can't see where a redirect of its `fetch` leads until the request has been sent. */
export async function screenFetchRedirects(page: Page, mayGoTo: (url: URL) => boolean): Screening {
  const session = await page.context().newCDPSession(page);
  return screen(session, 'XHR', ({ url, isRedirect }) => !isRedirect || mayGoTo(url));
}
