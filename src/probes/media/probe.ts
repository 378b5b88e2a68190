import { countedOf } from '../../messages/counted.js';
import { msg } from '../../messages/message.js';
import { defineProbe } from '../definition.js';
import type { ProbedDocument } from '../probed-document.js';

const MEGABYTE = 1024 * 1024;

async function probeMedia(probed: ProbedDocument<'media'>): Promise<void> {
  const { half, timeToWait, unreached, mayOperate } = probed;
  const [unloaded] = await Promise.all([
    half.listen(timeToWait),
    // A recording that is not read in time stays a question, so it is not listed as unreached.
    half.surveyRecordings(timeToWait / 2, (mayOperate ? 20 : 4) * MEGABYTE),
  ]);
  if (unloaded > 0) unreached.push(msg`the media of ${countedOf(unloaded, 'player')}`);
}

export const mediaProbe = defineProbe({
  name: 'media',
  observes: ['sound', 'recording'],
  budget: 0.2,
  isPassive: true,
  inDocument: probeMedia,
});
