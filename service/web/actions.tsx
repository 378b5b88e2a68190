import { type MouseEvent, type ReactElement, useState } from 'react';
import { type ApiError, ask, startDiagnosis } from './api.js';
import { t } from './language.js';
import { type Diagnosis, isUnderWay } from './model.js';
import { runSite } from './sites/model.js';
import { leaveFor, useAction } from './use-action.js';

export function Actions({ diagnosis }: { diagnosis: Diagnosis }): ReactElement {
  const { id, url, crawl, isOwn, status, site } = diagnosis;
  const { problem, run } = useAction();
  const [news, setNews] = useState('');
  const link = `${location.origin}/diagnoses/${id}`;

  async function share(): Promise<void> {
    // There is no clipboard on plain HTTP, and a browser may refuse it.
    const isCopied = await navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    setNews(isCopied ? t('Copied: {0}', link) : t('Share this link: {0}', link));
  }

  /** The second click of a double click may come when the next run's page is already there. */
  function checkAgain({ detail: clickCount }: MouseEvent): void {
    if (clickCount < 2)
      run(() => (site?.url === url ? runSite(site.id) : startDiagnosis(url, crawl, diagnosis.exploresStates)));
  }

  async function remove(): Promise<void> {
    if (!confirm(t('Delete this diagnosis for everyone who has its link?'))) return;
    await ask('mutation ($id: ID!) { deleteDiagnosis(id: $id) }', { id }).catch((error: ApiError) => {
      // Someone else was first.
      if (error.code !== 'NOT_FOUND') throw error;
    });
    await leaveFor('/');
  }

  return (
    <>
      <div className="row actions">
        {!isUnderWay(diagnosis) && (
          <button type="button" className="primary" onClick={checkAgain}>
            {status === 'FAILED' ? t('Try again') : t('Check again')}
          </button>
        )}
        <button type="button" onClick={share}>
          {t('Copy link')}
        </button>
        {isOwn && (
          <button type="button" onClick={() => run(remove)}>
            {t('Delete')}
          </button>
        )}
        {site && (
          <a className="button" href={`/sites/${site.id}`}>
            {t('Saved site: {0}', site.name)}
          </a>
        )}
      </div>
      <p role="status" className="news">
        {news}
      </p>
      <p role="alert" className="problem">
        {problem}
      </p>
    </>
  );
}
