import type { Finding } from '../audit/finding.js';
import { kindOf, kinds } from '../audit/grouping.js';
import { causeKeyOf } from './causes.js';
import type { PageReport } from './report.js';

/** Each takes about a tenth of a second, and 20 KB of a report. */
const [MOST_IN_RUN, MOST_FOR_RULE] = [600, 100];

export interface PictureChooser extends Pick<PictureChoice, 'among'> {
  /** How many of the first pages get a screenshot of their top. By default it is one. */
  screenshots?: number;
}

type Page = Pick<PageReport, 'url' | 'file'>;

/** A cause that has its picture. */
export interface Pictured {
  rule: string;
  key: string;
}

export const picturedBy = (page: Page, finding: Finding): Pictured => ({
  rule: finding.rule,
  key: `${causeKeyOf(page, finding)} ${finding.colour}`,
});

/** Chooses one finding of each cause for a picture, errors first. */
export class PictureChoice {
  private readonly causes = new Set<string>();
  private readonly counts = new Map<string, number>();
  private readonly isKnown: (page: Page, finding: Finding) => boolean;

  constructor(isKnown: PictureChoice['isKnown']) {
    this.isKnown = isKnown;
  }

  /** False if the cause has its picture already, or there are enough. */
  wants({ rule, key }: Pictured): boolean {
    return this.causes.size < MOST_IN_RUN && this.counts.get(rule) !== MOST_FOR_RULE && !this.causes.has(key);
  }

  /** Counts a picture, if it is wanted. */
  take({ rule, key }: Pictured): boolean {
    if (!this.wants({ rule, key })) return false;
    this.causes.add(key);
    this.counts.set(rule, (this.counts.get(rule) ?? 0) + 1);
    return true;
  }

  /** A cause is taken only once its turn has come, as a page may run out of time. */
  *among(page: Page, findings: readonly Finding[]): Iterable<Finding> {
    const rankOf = (finding: Finding): number => kinds.indexOf(kindOf(finding));
    // A page is pictured in two rounds, and a finding in a frame has another key in the second.
    for (const finding of findings) if (finding.picture) this.causes.add(picturedBy(page, finding).key);
    for (const finding of findings.toSorted((one, other) => rankOf(one) - rankOf(other))) {
      if (this.causes.size >= MOST_IN_RUN) return;
      if (!this.isKnown(page, finding) && this.take(picturedBy(page, finding))) yield finding;
    }
  }
}
