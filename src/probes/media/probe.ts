import { counted } from '../../audit/grouping.js';
import type { ProbedDocument } from '../probed-document.js';

const MEGABYTE = 1024 * 1024;

export async function probeMedia(probed: ProbedDocument): Promise<void> {
  const { call, timeToWait, unreached, mayOperate } = probed;
  const [unloaded] = await Promise.all([
    call('listen', timeToWait),
    // A recording that is not read in time stays a question, so it is not listed as unreached.
    call('surveyRecordings', timeToWait / 2, (mayOperate ? 20 : 4) * MEGABYTE),
  ]);
  if (unloaded > 0) unreached.push(`the media of ${counted(unloaded, 'player')}`);
}
