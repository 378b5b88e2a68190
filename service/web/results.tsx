import { type ReactElement, useState } from 'react';
import { connectionOf } from './api.js';
import { CauseCard } from './cause.js';
import { Conformance } from './conformance.js';
import { Gaps, PAGES_ID } from './gaps.js';
import { figure, t } from './language.js';
import { CAUSE, type Cause, type Diagnosis, type Finding, shortUrl } from './model.js';
import { PagedList } from './paged-list.js';
import { StatesOfPage } from './state-steps.js';
import { Trend } from './trend.js';

interface Page {
  url: string;
  error: string | null;
  linkedFrom: string | null;
  findingCount: number;
  incomplete: { message: string }[];
  notes: string[];
  states: { name: string }[];
}

const listQuery = (list: string, fields: string, filter = ''): string =>
  `query ($id: ID!, $after: String) { diagnosis(id: $id) { list: ${list}(first: 10, after: $after ${filter}) ${connectionOf(fields)} } }`;

const FORMAT_NAMES: Record<string, string> = {
  markdown: 'Markdown',
  junit: 'JUnit',
  pretty: t('Plain text'),
  html: t('Report (HTML)'),
  patch: t('All changes (patch)'),
};

function Figures({ figures }: { figures: [label: string, count: number, tone: string][] }): ReactElement {
  return (
    <dl className="figures">
      {figures.map(([label, count, tone]) => (
        <div key={label} className={count > 0 ? tone : undefined}>
          <dt>{label}</dt>
          <dd>{figure(count)}</dd>
        </div>
      ))}
    </dl>
  );
}

function Changes({
  diagnosis: { id, newCount, mendedCount, untestedCount, trend },
}: {
  diagnosis: Diagnosis;
}): ReactElement {
  const mendedItem = ({ id: key, rule, html, page }: Finding): ReactElement => (
    <li key={key}>
      {rule.summary} <code className="line">{html}</code> <span className="soft line">{shortUrl(page)}</span>
    </li>
  );
  return (
    <section className="card">
      <h2>{t('Since the last run')}</h2>
      {newCount === null ? (
        <p className="empty">
          {t('This is the first run. Check again after a change, to see what is new and what is mended.')}
        </p>
      ) : (
        <Figures
          figures={[
            [t('New'), newCount, 'ERROR'],
            [t('Mended'), mendedCount ?? 0, 'good'],
          ]}
        />
      )}
      {untestedCount > 0 && (
        <p>
          {t(
            'Earlier findings that this run could not test: {0}. They still count in the trend.',
            figure(untestedCount),
          )}
        </p>
      )}
      {trend.length > 1 && <Trend runs={trend} />}
      {Boolean(mendedCount) && (
        <details>
          <summary>{t('What was mended')}</summary>
          <PagedList<Finding>
            query={listQuery('mended', 'id rule { summary } html page')}
            variables={{ id }}
            className="plain"
            empty={null}
            item={mendedItem}
          />
        </details>
      )}
    </section>
  );
}

function Causes({ diagnosis: { id, newCount, isComplete } }: { diagnosis: Diagnosis }): ReactElement {
  const [filter, setFilter] = useState('');
  const filters = {
    '': t('All'),
    'kind: ERROR': t('Errors'),
    'kind: WARNING': t('Warnings'),
    'kind: QUESTION': t('Questions'),
    ...(newCount !== null && { 'isNew: true': t('New') }),
  };
  const nothingFound = isComplete
    ? t('No barrier was found. No tool finds them all, so have a person try the site too.')
    : t('Nothing was found in what could be checked. The rest may still have barriers.');
  const empty = <p className="card empty">{filter ? t('There is nothing of this kind.') : nothingFound}</p>;
  return (
    <section>
      <h2>{t('What to change')}</h2>
      <fieldset className="filters">
        <legend className="unseen">{t('Show')}</legend>
        {Object.entries(filters).map(([value, label]) => (
          <label key={value}>
            <input type="radio" name="filter" checked={filter === value} onChange={() => setFilter(value)} /> {label}
          </label>
        ))}
      </fieldset>
      <PagedList<Cause>
        key={filter}
        query={listQuery('causes', CAUSE, filter)}
        variables={{ id }}
        className="causes"
        empty={empty}
        item={(cause) => <CauseCard key={cause.id} cause={cause} />}
      />
    </section>
  );
}

const pageItem = ({ url, error, linkedFrom, findingCount, incomplete, notes, states }: Page): ReactElement => (
  <li key={url}>
    <strong>{shortUrl(url)}</strong>{' '}
    <span className={error ? 'tag WARNING' : 'tag'}>
      {error ? t('Not checked') : t('Findings: {0}', figure(findingCount))}
    </span>
    {incomplete.length > 0 && (
      <>
        {' '}
        <span className="tag WARNING">{t('Not complete')}</span>
      </>
    )}
    {incomplete.map(({ message }) => (
      <p key={message}>{message}</p>
    ))}
    {error && (
      <p>
        {error} {linkedFrom && t('It is linked from {0}.', shortUrl(linkedFrom))}
      </p>
    )}
    {states.length > 0 && <StatesOfPage states={states} />}
    {notes.length > 0 && (
      <details>
        <summary>{t('What was not tested')}</summary>
        <ul>
          {notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      </details>
    )}
  </li>
);

/** Those with a gap come first, as they may be few among many. */
function Pages({ diagnosis: { id } }: { diagnosis: Diagnosis }): ReactElement {
  const fields = 'url error linkedFrom findingCount incomplete { message } notes states { name }';
  return (
    <section className="card" id={PAGES_ID}>
      <h2>{t('Pages')}</h2>
      {['hasGap: true', 'hasGap: false'].map((filter) => (
        <PagedList<Page>
          key={filter}
          query={listQuery('pages', fields, filter)}
          variables={{ id }}
          className="plain"
          empty={null}
          item={pageItem}
        />
      ))}
    </section>
  );
}

export function Results({ diagnosis }: { diagnosis: Diagnosis }): ReactElement {
  const { id, errorCount, warningCount, questionCount, screenshot, downloads } = diagnosis;
  return (
    <>
      <Gaps diagnosis={diagnosis} />
      <div className="columns overview">
        <section className="card">
          <h2>{t('Summary')}</h2>
          <Figures
            figures={[
              [t('Errors'), errorCount, 'ERROR'],
              [t('Warnings'), warningCount, 'WARNING'],
              [t('Questions'), questionCount, 'QUESTION'],
            ]}
          />
          {screenshot && <img src={screenshot} alt={t('A screenshot of the first page')} />}
        </section>
        <Changes diagnosis={diagnosis} />
      </div>
      <section className="card">
        <h2>{t('Downloads')}</h2>
        <ul className="row downloads">
          {downloads.map(({ format, path }) => (
            <li key={format}>
              <a href={path} download>
                {FORMAT_NAMES[format] ?? format.toUpperCase()}
              </a>
            </li>
          ))}
        </ul>
        <p className="soft">{t('The changes have not been tried on the site. Have a developer review them.')}</p>
        {downloads.some(({ format }) => format === 'patch') && (
          <p className="soft">
            {t(
              'The patch names each file by the path of its URL, so apply it in the folder that is served as the top of the site. If a page is built from other files, this command applies the rest:',
            )}{' '}
            <code className="line" translate="no">
              git apply --reject {`curbcut-${id.slice(0, 8)}.patch`}
            </code>
          </p>
        )}
      </section>
      <Conformance diagnosis={diagnosis} />
      <Causes diagnosis={diagnosis} />
      <Pages diagnosis={diagnosis} />
    </>
  );
}
