// A page with a chart or a clock is checked in every run, and mostly with the same outcome. Its earlier fixes then still
// hold. To plan them again would take a check of all the pages that share its colours.

import type { CheckedPage } from '../../checker/check-target.js';
import { digestOf } from './digest.js';
import type { Inputs } from './entry.js';
import type { SharedStyles } from './shared-styles.js';

/** All that a check has found and asked to change. To be called before its fixes are planned. */
export function outcomeOf({ trace, linkedFrom, ...found }: CheckedPage, styles: SharedStyles): string {
  const wishes = trace?.cases.map(({ fixes }) =>
    fixes.map(({ description, isSafe, edits }) => [description, isSafe, edits.map(({ element, ...edit }) => edit)]),
  );
  return digestOf(found, wishes, styles);
}

/** Whether the files that fixes edit are the same. A browser may ask for a font in one load and not in the next. */
export function haveSameFiles(earlier: Inputs, later: Inputs): boolean {
  const isServedAlike = Object.entries(later.served).every(
    ([path, digest]) => (earlier.served[path] ?? digest) === digest,
  );
  const sourcesOf = ({ sources, maps, project }: Inputs): string => digestOf(sources, maps, project);
  return isServedAlike && sourcesOf(earlier) === sourcesOf(later);
}
