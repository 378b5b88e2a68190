import { countedOf } from '../../messages/counted.js';
import { msg } from '../../messages/message.js';
import { defineProbe } from '../definition.js';
import type { ProbedDocument } from '../probed-document.js';
import { playingTimeOf } from './gif.js';

/** The file as the browser holds it, so no request is sent. */
export async function bytesOf(
  { world: { session, frameId } }: Pick<ProbedDocument, 'world'>,
  url: string,
): Promise<Buffer | undefined> {
  const [start, encoding] = /^data:[^,]*?(;base64)?,/i.exec(url) ?? [];
  if (start) {
    const body = url
      .slice(start.length)
      .replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number(`0x${hex}`)));
    return Buffer.from(body, encoding ? 'base64' : 'latin1');
  }
  await session.send('Page.enable');
  const file = await session.send('Page.getResourceContent', { frameId, url }).catch(() => undefined);
  return file?.content ? Buffer.from(file.content, file.base64Encoded ? 'base64' : 'utf8') : undefined;
}

async function probeImages(probed: ProbedDocument<'images'>): Promise<void> {
  const { half } = probed;
  const { files, views, unloaded } = await half.findPictures(probed.timeToWait / 3);
  if (unloaded > 0) probed.unreached.push(msg`${countedOf(unloaded, 'image')} that had yet to load`);
  await probed.forEach(files.length, 'image files', async (index) => {
    const address = files[index] as string;
    const bytes = await bytesOf(probed, address);
    const seconds = bytes && playingTimeOf(bytes);
    if (seconds !== undefined) await half.noteAnimation(index, seconds);
  });

  let missed = 0;
  await probed.forEach(views, 'pictures', async (index) => {
    let miss = await half.takeLikeness(index);
    const bytes = miss?.address ? await bytesOf(probed, miss.address) : undefined;
    if (bytes) miss = await half.takeLikeness(index, bytes.toString('base64'));
    if (miss && (!miss.isInDoubt || (bytes?.includes('<svg') && !bytes.includes('<html')))) missed++;
  });
  if (missed > 0) probed.unreached.push(msg`the pixels of ${countedOf(missed, 'picture')}`);
}

export const imagesProbe = defineProbe({
  name: 'images',
  observes: ['animation', 'likeness'],
  budget: 0.3,
  inDocument: probeImages,
});
