import type { Finding } from '../audit/finding.js';
import type { PictureChooser } from '../results/pictures.js';
import { likenessOf } from './likeness.js';

/** Each takes about a tenth of a second, and 20 KB. */
const MOST_IN_RUN = 2000;

/** Chooses one finding of each question for a picture. */
export class QuestionPictures implements PictureChooser {
  /** A criterion's question shows the first few of its pages. */
  readonly screenshots = 50;
  private readonly taken = new Set<string>();

  /** A question is taken only once its turn has come, as a page may run out of time. */
  *among(_page: unknown, findings: readonly Finding[]): Iterable<Finding> {
    for (const finding of findings) {
      if (this.taken.size >= MOST_IN_RUN) return;
      if (finding.outcome !== 'cantTell' || finding.picture || this.taken.has(likenessOf(finding))) continue;
      this.taken.add(likenessOf(finding));
      yield finding;
    }
  }
}
