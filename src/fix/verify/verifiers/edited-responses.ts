import type { CDPSession } from 'playwright-core';
import type { Tab } from '../../../browser/tab.js';
import { sourceAdapters } from '../../../source/adapters/index.js';
import { decode } from '../../../source/encoding.js';
import type { SourceFiles } from '../../../source/source-files.js';
import { styleAdapters } from '../../../source/styles/index.js';
import { servedWithEdits } from './served-text.js';
import type { Verifier } from './verifier.js';

// A server knows nothing of edits that are not yet written, so they are made to its responses on their way to the page.

interface PausedResponse {
  requestId: string;
  request: { url: string };
  resourceType: string;
  responseStatusCode?: number;
  responseHeaders?: { name: string; value: string }[];
}

async function editedScriptOf(code: string, files: SourceFiles): Promise<string> {
  let edited = code;
  for (const adapter of [...sourceAdapters, ...styleAdapters])
    edited = (await adapter.editScript?.(edited, files)) ?? edited;
  return edited;
}

async function bodyOf(session: CDPSession, { requestId, responseHeaders = [] }: PausedResponse): Promise<string> {
  const { body, base64Encoded } = await session.send('Fetch.getResponseBody', { requestId });
  const type = responseHeaders.find(({ name }) => /^content-type$/i.test(name))?.value ?? '';
  return base64Encoded ? decode(Buffer.from(body, 'base64'), /charset="?([\w-]+)/i.exec(type)?.[1]) : body;
}

async function editedBodyOf(
  session: CDPSession,
  paused: PausedResponse,
  files: SourceFiles,
): Promise<string | undefined> {
  const { request, resourceType, responseStatusCode } = paused;
  const file = [...files.edited.values()].find(({ facts }) => facts.urls.has(request.url));
  if (file?.facts.isNew) return file.text;
  if (responseStatusCode !== 200) return undefined;
  if (resourceType !== 'Script') return file && servedWithEdits(await bodyOf(session, paused), file);
  const code = await bodyOf(session, paused);
  const edited = await editedScriptOf(code, files);
  return edited === code ? undefined : edited;
}

/**
 * A document that is put together here has no address, so Chromium takes it for a public one, and keeps it from its own
 * server's socket and from an API on another port. One that came from this computer gets back what it was allowed.
 */
async function keepLocalAccess({ page }: Tab, url: string): Promise<void> {
  const { hostname, origin } = new URL(url);
  if (!/^((.+\.)?localhost|127(\.\d+){3}|\[::1\])$/.test(hostname)) return;
  // Older browsers have neither the check nor the permission.
  await page
    .context()
    .grantPermissions(['local-network-access'], { origin })
    .catch(() => {});
}

async function respond(tab: Tab, session: CDPSession, paused: PausedResponse, files: SourceFiles): Promise<void> {
  const { requestId, resourceType, responseHeaders = [] } = paused;
  const body = await editedBodyOf(session, paused, files).catch(() => undefined);
  if (body === undefined) {
    await session.send('Fetch.continueRequest', { requestId });
    return;
  }
  if (resourceType === 'Document') await keepLocalAccess(tab, paused.request.url);
  const given = responseHeaders.find(({ name }) => /^content-type$/i.test(name))?.value.replace(/;.*/, '');
  const type = resourceType === 'Stylesheet' ? 'text/css' : (given ?? 'text/html');
  await session.send('Fetch.fulfillRequest', {
    requestId,
    responseCode: 200,
    responseHeaders: [
      ...responseHeaders.filter(({ name }) => !/^(content-(type|length|encoding)|cache-control)$/i.test(name)),
      { name: 'content-type', value: `${type}; charset=utf-8` },
      { name: 'cache-control', value: 'no-store' },
    ],
    body: Buffer.from(body).toString('base64'),
  });
}

/** Lasts until the tab is blank again. It has a session of its own, as the probes' guard intercepts requests too. */
async function editResponses(tab: Tab, files: SourceFiles): Promise<void> {
  const session = await tab.page.context().newCDPSession(tab.page);
  tab.toUndoAtLast.push(
    () => session.detach().catch(() => {}),
    () => tab.page.context().clearPermissions(),
  );
  session.on('Fetch.requestPaused', (paused) => void respond(tab, session, paused, files).catch(() => {}));
  const patterns = (['Document', 'Stylesheet', 'Script'] as const).map((resourceType) => ({
    resourceType,
    requestStage: 'Response' as const,
  }));
  await Promise.all([
    session.send('Network.enable'),
    session.send('Network.setCacheDisabled', { cacheDisabled: true }),
    session.send('Fetch.enable', { patterns }),
  ]);
}

/** For pages from the user's server, which may be a development server. */
export const editedResponsesVerifier: Verifier = {
  show: (files, work) => work(files.edited.size > 0 ? { prepare: (tab) => editResponses(tab, files) } : {}),
};
