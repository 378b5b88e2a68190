import type { PageDocument } from '../../browser/page-document.js';
import { worldOf } from '../probed-document.js';

/** A script can't read a style sheet of another origin, but the browser has its text. */
export async function copyForeignSheets(document: PageDocument): Promise<void> {
  const world = worldOf(document);
  const { session, frameId } = world;
  const addresses = await world.call('unreadableSheets');
  if (addresses.length === 0) return;
  await session.send('Page.enable');

  async function hasLoaded(address: string): Promise<boolean> {
    const trees = [(await session.send('Page.getResourceTree')).frameTree];
    for (const { childFrames = [] } of trees) trees.push(...childFrames);
    return trees.some(({ resources }) =>
      resources.some(({ url, failed, canceled }) => url === address && !failed && !canceled),
    );
  }
  const texts = await Promise.all(
    addresses.map((url) =>
      session.send('Page.getResourceContent', { frameId, url }).then(
        ({ content, base64Encoded }) => [url, base64Encoded ? Buffer.from(content, 'base64').toString() : content],
        async () => [url, (await hasLoaded(url)) ? null : ''],
      ),
    ),
  );
  await world.call('copySheets', Object.fromEntries(texts));
}
