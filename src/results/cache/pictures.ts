// A run takes one picture of each cause, on whichever page comes to it first.

import type { Finding } from '../../audit/finding.js';
import type { ChoosePictures } from '../../checker/checker.js';
import type { PageReport } from '../../checker/page-report.js';
import { type PictureChoice, type Pictured, picturedBy } from '../pictures.js';

export interface PagePictures {
  /** The causes that this page has taken, each with the index of its finding. */
  taken: (Pictured & { index: number })[];
  /** The causes that it has left to other pages. */
  left: Pictured[];
}

/** Notes which pictures one check of a page takes. */
export class PictureRecord {
  private readonly choice: PictureChoice | undefined;
  private readonly page: Pick<PageReport, 'url' | 'file'>;
  private readonly taken = new Map<Finding, Pictured>();
  private readonly left = new Map<string, Pictured>();
  /** Those of an earlier check of the page in this run. Their causes are taken already, and their pictures are lost. */
  private readonly own: Set<string>;

  constructor(choice: PictureChoice | undefined, page: Pick<PageReport, 'url' | 'file'>, earlier?: PagePictures) {
    this.choice = choice;
    this.page = page;
    this.own = new Set(earlier?.taken.map(({ key }) => key));
  }

  /** Passes a choice on as it is made. */
  noting(choose: ChoosePictures): ChoosePictures {
    return (findings) => this.chosenAmong(findings, choose);
  }

  /** `findings` are the page's, at its end. */
  of(findings: readonly Finding[]): PagePictures {
    const taken = [...this.taken].flatMap(([finding, { rule, key }]) => {
      // A finding in a frame has another key by now.
      const keys = new Set([key, picturedBy(this.page, finding).key]);
      return [...keys].map((each) => ({ rule, key: each, index: findings.indexOf(finding) }));
    });
    const own = new Set(taken.map(({ key }) => key));
    return { taken, left: [...this.left.values()].filter(({ key }) => !own.has(key)) };
  }

  private *chosenAmong(findings: readonly Finding[], choose: ChoosePictures): Iterable<Finding> {
    for (const finding of findings) {
      const pictured = picturedBy(this.page, finding);
      if (!this.own.delete(pictured.key) || finding.picture) continue;
      this.taken.set(finding, pictured);
      yield finding;
    }
    for (const finding of choose(findings)) {
      this.taken.set(finding, picturedBy(this.page, finding));
      yield finding;
    }
    for (const finding of findings) {
      const pictured = picturedBy(this.page, finding);
      if (!this.choice?.wants(pictured)) this.left.set(pictured.key, pictured);
    }
  }
}

/** Counts the pictures of a page from the cache, and drops those whose cause has one by now. Gives what then holds. */
export function claimPictures(
  choice: PictureChoice | undefined,
  findings: readonly Finding[],
  stored: PagePictures,
): PagePictures {
  const pictures: PagePictures = { taken: [], left: [...stored.left] };
  for (const pictured of stored.taken) {
    if (choice?.take(pictured)) {
      pictures.taken.push(pictured);
      continue;
    }
    pictures.left.push(pictured);
    delete findings[pictured.index]?.picture;
  }
  return pictures;
}
