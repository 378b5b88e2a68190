import type { ReactElement } from 'react';
import { figure, t } from './language.js';
import type { Diagnosis } from './model.js';

export const PAGES_ID = 'pages';

/** What a run did not see. It stands above the counts, which say nothing of it. */
export function Gaps({ diagnosis }: { diagnosis: Diagnosis }): ReactElement | null {
  const { isComplete, isPartial, failedPageCount, incompletePageCount, overLimitPageCount } = diagnosis;
  if (isComplete) return null;
  return (
    <section className="card failed gaps">
      <h2>{t('These results are not complete')}</h2>
      <ul>
        {failedPageCount > 0 && <li>{t('Pages that could not be checked: {0}', figure(failedPageCount))}</li>}
        {incompletePageCount > 0 && (
          <li>{t('Pages that were checked only in part: {0}', figure(incompletePageCount))}</li>
        )}
        {overLimitPageCount > 0 && (
          <li>{t('Pages that were found, but lay beyond the limit of pages: {0}', figure(overLimitPageCount))}</li>
        )}
        {isPartial && <li>{t('The time limit was reached, so these are the results of the pages that were done.')}</li>}
      </ul>
      {failedPageCount + incompletePageCount > 0 && (
        <p>
          <a href={`#${PAGES_ID}`}>{t('See which pages, and why')}</a>
        </p>
      )}
    </section>
  );
}
