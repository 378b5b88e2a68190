import { screenFetchRedirects } from '../../browser/redirects.js';
import { actionOf } from '../acting-links.js';
import type { ProbedDocument } from '../probed-document.js';

/** The top document reads for its frames too, as the rules compare links across them. */
export async function probeLinks({ call, document, stage, timeToWait, unreached }: ProbedDocument): Promise<void> {
  if (document.frame) return;
  const stopScreening = await screenFetchRedirects(stage.page, (url) => actionOf(url) === undefined);
  try {
    if (!(await call('readLinkedPages', timeToWait))) unreached.push('the pages that this one links to');
  } finally {
    await stopScreening();
  }
}
