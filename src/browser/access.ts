import type { BrowserContext, BrowserContextOptions, CDPSession, Page } from 'playwright-core';
import { type Session, setUpWorkers } from './workers.js';

/** Playwright's storage state, with what each origin keeps for the tab alone. */
export type StorageState = Exclude<BrowserContextOptions['storageState'], string | undefined> & {
  sessionStorage?: Record<string, Record<string, string>>;
};

/**
 * Adds headers to the requests for one origin. Playwright's own follow a redirect to any other, where the
 * protocol's hold for one hop. It lasts until the session is detached.
 */
export async function sendHeaders(page: Page, origin: string, headers: Record<string, string>): Promise<CDPSession> {
  const session = await page.context().newCDPSession(page);
  await Promise.all([
    addHeaders(session, origin, headers),
    // A service worker makes the page's requests in its place.
    setUpWorkers(session, ['service_worker'], (worker) => addHeaders(worker, origin, headers)),
  ]);
  return session;
}

function addHeaders(session: Session, origin: string, headers: Record<string, string>): Promise<unknown> {
  session.on('Fetch.requestPaused', ({ requestId, request }) => {
    const added = new URL(request.url).origin === origin ? headers : {};
    // A Referer that is set here would outlast a redirect in full. Left out, it stays with the browser's own policy.
    const kept = Object.entries(request.headers).filter(
      ([name]) => !Object.hasOwn(added, name.toLowerCase()) && name.toLowerCase() !== 'referer',
    );
    const all = [...kept, ...Object.entries(added)].map(([name, value]) => ({ name, value }));
    session.send('Fetch.continueRequest', { requestId, headers: all }).catch(() => {});
  });
  return session.send('Fetch.enable', { patterns: [{ urlPattern: `${origin}/*` }] });
}

export async function stateOf(page: Page): Promise<StorageState> {
  const state = await page.context().storageState({ indexedDB: true });
  const items = await page.evaluate<Record<string, string>>('({ ...sessionStorage })').catch(() => ({}));
  return {
    ...state,
    ...(Object.keys(items).length > 0 && { sessionStorage: { [new URL(page.url()).origin]: items } }),
  };
}

/** To be called once for a context that was opened with the state. */
export async function keepSessionStorage(
  context: BrowserContext,
  { sessionStorage: items }: StorageState,
): Promise<void> {
  if (!items) return;
  await context.addInitScript(
    `for (const [key, value] of Object.entries(${JSON.stringify(items)}[origin] ?? {})) sessionStorage.setItem(key, value)`,
  );
}

/** Puts the state back into a context whose storage has been cleared. */
export function restoreState(context: BrowserContext, { cookies, origins }: StorageState): Promise<void> {
  return origins.length > 0 ? context.setStorageState({ cookies, origins }) : context.addCookies(cookies);
}
