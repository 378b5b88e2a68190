import type { ReactElement } from 'react';
import { connectionOf } from '../api.js';
import { figure, moment, t } from '../language.js';
import { statusName } from '../model.js';
import { PagedList } from '../paged-list.js';
import { isRunning, RUN, type Run } from './model.js';

const RUNS = `query ($id: ID!, $after: String) { site(id: $id) { list: runs(first: 10, after: $after) ${connectionOf(RUN)} } }`;

export function RunTags({ run: { status, errorCount, newErrorCount, isComplete } }: { run: Run }): ReactElement {
  if (status === 'SKIPPED') return <span className="tag">{t('Skipped')}</span>;
  if (status !== 'DONE')
    return <span className={status === 'FAILED' ? 'tag WARNING' : 'tag QUESTION'}>{statusName(status)}</span>;
  const toneWithoutErrors = isComplete ? 'good' : '';
  return (
    <span className="tags">
      <span className={`tag ${errorCount ? 'ERROR' : toneWithoutErrors}`}>
        {t('Errors: {0}', figure(errorCount ?? 0))}
      </span>{' '}
      {Boolean(newErrorCount) && <span className="tag ERROR">{t('New errors: {0}', figure(newErrorCount ?? 0))}</span>}{' '}
      {!isComplete && <span className="tag WARNING">{t('Not complete')}</span>}
    </span>
  );
}

function remarkOn({ status, error, diagnosisId }: Run): string | null {
  if (status === 'SKIPPED') return t('The run before it was still under way.');
  return status === 'DONE' && !diagnosisId ? t('Its diagnosis is no longer kept.') : error;
}

function runItem(run: Run): ReactElement {
  const { id, createdAt, scheduledFor, diagnosisId } = run;
  return (
    <li key={id} className="entry">
      <span className="grow">
        {diagnosisId ? <a href={`/diagnoses/${diagnosisId}`}>{moment(createdAt)}</a> : moment(createdAt)}{' '}
        <span className="soft">· {scheduledFor ? t('On schedule') : t('Started by hand')}</span>{' '}
        <span className="soft line">{remarkOn(run)}</span>
      </span>{' '}
      <RunTags run={run} />
    </li>
  );
}

/** The list is read again when `version` changes. */
export function Runs({ id, version }: { id: string; version: string }): ReactElement {
  return (
    <section className="card">
      <h2>{t('Runs')}</h2>
      <PagedList<Run>
        query={RUNS}
        variables={{ id, version }}
        className="plain"
        empty={<p className="empty">{t('This site has not been checked yet.')}</p>}
        item={runItem}
        isLive={isRunning}
      />
    </section>
  );
}
