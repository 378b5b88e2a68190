import type { Finding } from '../audit/finding.js';
import { kindOf, kinds } from '../audit/grouping.js';
import { causeKeyOf } from './causes.js';
import type { PageReport } from './report.js';

/** Each takes about a tenth of a second, and 20 KB of a report. */
const [MOST_IN_RUN, MOST_FOR_RULE, MOST_ON_PAGE] = [400, 60, 40];
/** Elements in like places may turn out to be one cause, once their fixes are known. */
const MOST_ALIKE = 8;

/** Chooses one finding of each cause for a picture, errors first. */
export class PictureChoice {
  private readonly causes = new Set<string>();
  private readonly counts = new Map<string, number>();
  private readonly isKnown: (page: Pick<PageReport, 'url' | 'file'>, finding: Finding) => boolean;

  constructor(isKnown: PictureChoice['isKnown']) {
    this.isKnown = isKnown;
  }

  /** A cause is taken only once its turn has come, as a page may run out of time. */
  *among(page: Pick<PageReport, 'url' | 'file'>, findings: readonly Finding[]): Iterable<Finding> {
    let onPage = 0;
    const rankOf = (finding: Finding): number => kinds.indexOf(kindOf(finding));
    for (const finding of findings.toSorted((one, other) => rankOf(one) - rankOf(other))) {
      if (onPage === MOST_ON_PAGE || this.causes.size >= MOST_IN_RUN) return;
      const [key, count] = [causeKeyOf(page, finding), this.counts.get(finding.rule) ?? 0];
      const place = `${finding.rule} ${finding.selector
        .replace(/#[^\s>]+|:nth-[^)]+\)/g, '')
        .split(' > ')
        .slice(-3)}`;
      const alike = this.counts.get(place) ?? 0;
      if (count === MOST_FOR_RULE || alike === MOST_ALIKE || this.causes.has(key) || this.isKnown(page, finding))
        continue;
      this.causes.add(key);
      this.counts.set(finding.rule, count + 1).set(place, alike + 1);
      onPage++;
      yield finding;
    }
  }
}
