import { type ReactElement, useEffect } from 'react';
import { Actions } from './actions.js';
import { ReloadScreen, subscribe, useQuery } from './api.js';
import { figure, moment, t } from './language.js';
import { DIAGNOSIS, type Diagnosis, isUnderWay, shortUrl, statusName } from './model.js';
import { Notice, Pending, useTitle } from './notices.js';
import { Results } from './results.js';

const STEPS = ['QUEUED', 'STARTED', 'PROCESSING', 'DONE'] as const;
/** In milliseconds. */
const RETRY_AFTER = 3000;

function stateOf({ status, placeInQueue, doneCount, totalCount, errorCount }: Diagnosis): string {
  if (status === 'QUEUED') return t('It is number {0} in the queue.', placeInQueue || 1);
  if (status === 'STARTED') return t('A browser is starting.');
  if (status === 'PROCESSING') return t('Pages checked: {0} of {1}', doneCount, totalCount);
  return status === 'DONE' ? t('Done. Errors: {0}', figure(errorCount)) : t('The site could not be checked');
}

function Progress({ diagnosis }: { diagnosis: Diagnosis }): ReactElement {
  const { status, doneCount, totalCount } = diagnosis;
  const reached = STEPS.indexOf(status as 'QUEUED');
  return (
    <section className="card waiting">
      <h2>{stateOf(diagnosis)}</h2>
      <ol className="steps">
        {STEPS.map((step, index) => (
          <li
            key={step}
            className={index <= reached ? 'reached' : undefined}
            aria-current={index === reached ? 'step' : undefined}
          >
            {statusName(step)}
          </li>
        ))}
      </ol>
      <progress aria-label={t('Pages checked')} value={doneCount} max={Math.max(totalCount, 1)} />
      <p className="soft">
        {t('Each page is read, photographed and tried with a keyboard. You can leave, and come back to this link.')}
      </p>
    </section>
  );
}

function View({ diagnosis, isOutOfTouch }: { diagnosis: Diagnosis; isOutOfTouch: boolean }): ReactElement {
  const { url, status, createdAt, error, doneCount, exploresStates, stateCount } = diagnosis;
  useTitle(`${statusName(status)}: ${shortUrl(url)}`);
  return (
    <>
      <h1 className="address">{shortUrl(url)}</h1>
      <p className="soft">
        {moment(createdAt)}
        {status === 'DONE' && doneCount > 1 && ` · ${t('{0} pages', doneCount)}`}
        {exploresStates &&
          stateCount !== null &&
          ` · ${t('Further states that were checked: {0}', figure(stateCount))}`}{' '}
        ·{' '}
        <a href={url} rel="noreferrer nofollow">
          {t('Open the site')}
        </a>
      </p>
      <Actions diagnosis={diagnosis} />
      <p role="status" className="unseen">
        {stateOf(diagnosis)}
      </p>
      <div role="alert">
        {isOutOfTouch && (
          <p className="card failed">
            {t('The server is not answering, so this progress may be out of date. This page keeps trying.')}
          </p>
        )}
      </div>
      {isUnderWay(diagnosis) && <Progress diagnosis={diagnosis} />}
      {status === 'FAILED' && (
        <section className="card failed">
          <h2>{stateOf(diagnosis)}</h2>
          <p>{error}</p>
          <p>
            <a href="/">{t('Check another address')}</a>
          </p>
        </section>
      )}
      {status === 'DONE' && <Results diagnosis={diagnosis} />}
    </>
  );
}

export function DiagnosisScreen({ id }: { id: string }): ReactElement {
  const { data, error, reload } = useQuery<{ diagnosis: Diagnosis | null }>(
    `query ($id: ID!) { diagnosis(id: $id) { ${DIAGNOSIS} } }`,
    { id },
  );
  const isWatched = Boolean(data?.diagnosis && isUnderWay(data.diagnosis));
  const isOutOfTouch = isWatched && Boolean(error);
  useEffect(() => {
    if (!isWatched || isOutOfTouch) return;
    const stop = subscribe('subscription ($id: ID!) { diagnosis(id: $id) { status } }', { id }, reload);
    // A proxy may hold events back, or end the stream for good.
    const timer = setInterval(reload, 15_000);
    return () => {
      stop();
      clearInterval(timer);
    };
  }, [isWatched, isOutOfTouch, id, reload]);
  useEffect(() => {
    const timer = isWatched && error ? setTimeout(reload, RETRY_AFTER) : undefined;
    return () => clearTimeout(timer);
  }, [isWatched, error, reload]);
  // While the tab was left, the diagnosis may have been deleted, or the session ended.
  useEffect(() => {
    document.addEventListener('visibilitychange', reload);
    return () => document.removeEventListener('visibilitychange', reload);
  }, [reload]);

  if (!data || error?.code === 'UNAUTHENTICATED') return <Pending error={error} reload={reload} />;
  if (data.diagnosis)
    return (
      <ReloadScreen value={reload}>
        <View diagnosis={data.diagnosis} isOutOfTouch={isOutOfTouch} />
      </ReloadScreen>
    );
  return (
    <Notice title={t('There is no such diagnosis')}>
      <p>{t('It may have been deleted, or be too old to keep.')}</p>
      <p>
        <a href="/">{t('Check a site')}</a>
      </p>
    </Notice>
  );
}
