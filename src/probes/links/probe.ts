import { screenFetchRedirects } from '../../browser/redirects.js';
import { actionOf } from '../acting-links.js';
import { defineProbe } from '../definition.js';
import type { ProbedDocument } from '../probed-document.js';

/** The top document reads for its frames too, as the rules compare links across them. */
async function probeLinks({ half, document, stage, timeToWait, unreached }: ProbedDocument<'links'>): Promise<void> {
  if (document.frame) return;
  const stopScreening = await screenFetchRedirects(stage.page, (url) => actionOf(url) === undefined);
  try {
    if (!(await half.readLinkedPages(timeToWait))) unreached.push('the pages that this one links to');
  } finally {
    await stopScreening();
  }
}

export const linksProbe = defineProbe({
  name: 'links',
  observes: ['repeats', 'destinationsByName', 'destinationsInContext'],
  // A link with a handler may do more than lead somewhere.
  needs: ['listeners'],
  budget: 0.3,
  isPassive: true,
  readsOtherPages: true,
  inDocument: probeLinks,
});
