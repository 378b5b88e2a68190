import { type ReactElement, useId, useState } from 'react';
import { connectionOf, startDiagnosis, useQuery } from './api.js';
import { figure, moment, t } from './language.js';
import { type Diagnosis, isUnderWay, shortUrl, statusName } from './model.js';
import { Pending, useTitle } from './notices.js';
import { PagedList } from './paged-list.js';
import { StatesChoice } from './state-steps.js';
import { useAction } from './use-action.js';

const RECENT = `query ($after: String) { list: diagnoses(first: 10, after: $after) ${connectionOf('id url status createdAt errorCount doneCount isComplete')} }`;

interface Offer {
  pageLimit: number;
  allowsStates: boolean;
}

function StartForm({ pageLimit, allowsStates }: Offer): ReactElement {
  const id = useId();
  const [url, setUrl] = useState('');
  const [maxPages, setMaxPages] = useState(1);
  const [exploresStates, setExploresStates] = useState(false);
  const { problem, run } = useAction();
  const sizes = [...new Set([10, 50, pageLimit])].filter((size) => size > 1 && size <= pageLimit);
  useTitle(t('Check a site'));
  return (
    <form
      className="card start"
      onSubmit={(event) => {
        event.preventDefault();
        run(() => startDiagnosis(url, maxPages > 1 ? { maxPages } : null, exploresStates));
      }}
    >
      <h1>{t('Can everyone use your site?')}</h1>
      <p className="soft lead">
        {t(
          'Curbcut opens it in a browser, finds the barriers that keep disabled people out, and shows how to remove them.',
        )}
      </p>
      <div className="row">
        <div className="grow">
          <label htmlFor={id}>{t('Web address')}</label>
          <input
            id={id}
            type="text"
            inputMode="url"
            autoComplete="url"
            autoCapitalize="none"
            spellCheck={false}
            placeholder="https://example.com"
            value={url}
            onChange={({ target }) => setUrl(target.value)}
            aria-invalid={Boolean(problem)}
            aria-describedby={`${id}-problem`}
          />
        </div>
        <div>
          <label htmlFor={`${id}-pages`}>{t('Pages')}</label>
          <select id={`${id}-pages`} value={maxPages} onChange={({ target }) => setMaxPages(Number(target.value))}>
            <option value={1}>{t('This page only')}</option>
            {sizes.map((size) => (
              <option key={size} value={size}>
                {t('Up to {0} pages', size)}
              </option>
            ))}
          </select>
        </div>
        {allowsStates && <StatesChoice isOn={exploresStates} onChange={setExploresStates} />}
        <button type="submit" className="primary">
          {t('Check it')}
        </button>
      </div>
      <p id={`${id}-problem`} role="alert" className="problem">
        {problem}
      </p>
    </form>
  );
}

function recentItem({ id, url, status, createdAt, errorCount, doneCount, isComplete }: Diagnosis): ReactElement {
  const tone =
    status === 'DONE'
      ? errorCount > 0
        ? 'ERROR'
        : isComplete
          ? 'good'
          : ''
      : status === 'FAILED'
        ? 'WARNING'
        : 'QUESTION';
  return (
    <li key={id}>
      <a href={`/diagnoses/${id}`}>
        <span className="grow">
          <strong>{shortUrl(url)}</strong>{' '}
          <span className="soft line">
            {moment(createdAt)}
            {doneCount > 1 && ` · ${t('{0} pages', doneCount)}`}
          </span>
        </span>{' '}
        {status === 'DONE' && !isComplete && <span className="tag WARNING">{t('Not complete')}</span>}{' '}
        <span className={`tag ${tone}`}>
          {status === 'DONE' ? t('Errors: {0}', figure(errorCount)) : statusName(status)}
        </span>
      </a>
    </li>
  );
}

export function Home(): ReactElement {
  const { data, ...rest } = useQuery<{ stats: Offer }>('{ stats { pageLimit allowsStates } }');
  if (!data) return <Pending {...rest} />;
  const empty = <p className="card empty">{t('Nothing has been checked yet. Your results will be kept here.')}</p>;
  return (
    <>
      <StartForm {...data.stats} />
      <h2>{t('Recent diagnoses')}</h2>
      <PagedList<Diagnosis>
        query={RECENT}
        className="card recent"
        empty={empty}
        item={recentItem}
        isLive={isUnderWay}
      />
    </>
  );
}
