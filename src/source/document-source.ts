import type { CDPSession, Page, Request } from 'playwright-core';
import type { PageDocument } from '../browser/page-document.js';
import { coded } from '../messages/coded.js';
import { WordedError } from '../messages/fields.js';
import { msg } from '../messages/message.js';

// A second request could repeat an order or use up a link, and may get another page. So only what the browser has kept
// will do. `Page.getResourceContent` has only what is in the HTTP cache, and fetches the page's style sheets again.

interface FrameTree {
  frame: { id: string; loaderId: string; url: string; urlFragment?: string; mimeType: string };
  childFrames?: FrameTree[];
}

async function describeFrame({ world }: PageDocument): Promise<FrameTree['frame']> {
  const trees: FrameTree[] = [(await world.session.send('Page.getFrameTree')).frameTree];
  for (const { frame, childFrames = [] } of trees) {
    if (frame.id === world.frameId) return frame;
    trees.push(...childFrames);
  }
  throw new Error('the frame was removed.');
}

async function srcdocOf({ world, frame }: PageDocument): Promise<string | undefined> {
  const { session } = frame?.parent.world ?? world;
  const { backendNodeId } = await session.send('DOM.getFrameOwner', { frameId: world.frameId });
  const { attributes = [] } = (await session.send('DOM.describeNode', { backendNodeId })).node;
  return attributes.find((_, index) => index % 2 === 1 && attributes[index - 1] === 'srcdoc');
}

/** Only a session that was listening as the document loaded has it. A document's request has its loader's id. */
async function keptForSession(session: CDPSession, loaderId: string): Promise<string> {
  const { body, base64Encoded } = await session.send('Network.getResponseBody', { requestId: loaderId });
  return base64Encoded ? Buffer.from(body, 'base64').toString() : body;
}

/** Playwright listens to every frame from the start, and from release 1.56 lists a page's last 100 requests. */
async function keptForPlaywright(document: PageDocument, page: Page, url: string): Promise<string | undefined> {
  const loadedHere = (request: Request): boolean => {
    if (!request.isNavigationRequest() || request.failure()) return false;
    const frame = request.frame();
    return frame.url() === url && !frame.isDetached() && (frame === page.mainFrame()) === !document.frame;
  };
  const response = await (await page.requests()).findLast(loadedHere)?.response();
  return response?.text();
}

export interface DocumentSource {
  text: string;
  /** Not set for a frame's `srcdoc`. */
  url?: string;
  isXml: boolean;
}

/** The markup that a document was parsed from. Nothing for a blank frame. */
export async function sourceOf(document: PageDocument, page: Page): Promise<DocumentSource | undefined> {
  const { loaderId, url, urlFragment = '', mimeType } = await describeFrame(document);
  if (url === 'about:srcdoc') return { text: (await srcdocOf(document)) ?? '', isXml: false };
  if (url === '' || url.startsWith('about:')) {
    if (document.frame) return undefined;
    throw new Error('this page has no source, as a script or setContent() wrote it. Load it from a URL.');
  }
  const text = await keptForSession(document.world.session, loaderId)
    .catch(() => keptForPlaywright(document, page, url + urlFragment))
    .catch(() => undefined);
  if (text !== undefined) return { text: text.replace(/^\ufeff/, ''), url, isXml: mimeType !== 'text/html' };
  const what = document.frame ? 'a frame' : 'this page';
  const advice = coded('check-its-url', 'Check its URL with check() from curbcut/node.');
  throw new WordedError(
    msg`the browser has not kept the source of ${what}, and Curbcut never requests a page twice. ${advice}`,
  );
}
