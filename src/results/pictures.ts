import type { Finding } from '../audit/finding.js';
import { kindOf, kinds } from '../audit/grouping.js';
import { causeKeyOf } from './causes.js';
import type { PageReport } from './report.js';

/** Each takes about a tenth of a second, and 20 KB of a report. */
const [MOST_IN_RUN, MOST_FOR_RULE] = [600, 100];

export type PictureChooser = Pick<PictureChoice, 'among'>;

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
    const rankOf = (finding: Finding): number => kinds.indexOf(kindOf(finding));
    const keyOf = (finding: Finding): string => `${causeKeyOf(page, finding)} ${finding.colour}`;
    // A page is pictured in two rounds, and a finding in a frame has another key in the second.
    for (const finding of findings) if (finding.picture) this.causes.add(keyOf(finding));
    for (const finding of findings.toSorted((one, other) => rankOf(one) - rankOf(other))) {
      if (this.causes.size >= MOST_IN_RUN) return;
      const [key, count] = [keyOf(finding), this.counts.get(finding.rule) ?? 0];
      if (count === MOST_FOR_RULE || this.causes.has(key) || this.isKnown(page, finding)) continue;
      this.causes.add(key);
      this.counts.set(finding.rule, count + 1);
      yield finding;
    }
  }
}
