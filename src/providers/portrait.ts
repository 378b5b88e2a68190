import type { PageDocument } from '../browser/page-document.js';
import { bytesOf } from '../probes/images/probe.js';
import { worldOf } from '../probes/probed-document.js';

/** An element's picture as a PNG data URL. Nothing if it is blank, tiny or broken. */
export async function portraitOf(document: PageDocument, element: number): Promise<string | undefined> {
  const world = worldOf(document);
  const { png, address } = await world.call('drawPortrait', element);
  // A page can't read the pixels of another origin's file, but the browser has its bytes.
  const bytes = address ? await bytesOf({ world }, address) : undefined;
  return bytes ? (await world.call('drawPortrait', element, bytes.toString('base64'))).png : png;
}
