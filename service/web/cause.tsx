import type { ReactElement } from 'react';
import { Diff } from './diff.js';
import { figure, t } from './language.js';
import { type Cause, shortUrl } from './model.js';
import { WayToState } from './state-steps.js';

export function CauseCard({ cause: { first, count, newCount, pageCount, pages } }: { cause: Cause }): ReactElement {
  const { rule, kind, impact, difficulty, criteria, affected, message, html, source, fix, diff, picture } = first;
  const [headline = ''] = message.split(/(?<=[.?])\s(?=[A-Z])|(?<=[。？])/);
  const kindName = { ERROR: t('Error'), WARNING: t('Warning'), QUESTION: t('Needs a person') }[kind];
  const impactName = { CRITICAL: t('Critical'), SERIOUS: t('Serious'), MODERATE: t('Moderate'), MINOR: t('Minor') }[
    impact
  ];
  const effortName = { EASY: t('Easy to fix'), MEDIUM: t('The fix needs a review'), HARD: t('To be fixed by hand') }[
    difficulty
  ];
  return (
    <li className="card cause">
      <h3>{headline}</h3>
      <p className="tags">
        <span className={`tag ${kind}`}>{kindName}</span>{' '}
        {Boolean(newCount) && <span className="tag QUESTION">{t('New')}</span>}{' '}
        <span className="tag">{impactName}</span> {kind !== 'QUESTION' && <span className="tag">{effortName}</span>}{' '}
        {criteria.length > 0 && <span className="tag">WCAG {criteria.join(', ')}</span>}{' '}
        {count > 1 && <span className="tag">{t('{0} places', figure(count))}</span>}
      </p>
      <div className="columns">
        <div>
          <p>{message.slice(headline.length)}</p>
          {first.state && <WayToState state={first.state} page={shortUrl(first.page)} />}
          <h4>{t('What is expected')}</h4>
          <p>{rule.summary}</p>
          <h4>{t('Who is affected, and why')}</h4>
          <p>
            {affected.length > 0 && <strong className="line">{affected.map(({ name }) => name).join(' · ')}</strong>}
            {rule.why}
          </p>
        </div>
        {picture && <img src={picture} alt={t('A screenshot of the page, with the element marked')} loading="lazy" />}
      </div>
      <h4>{diff ? t('The change') : t('The element')}</h4>
      {fix && <p>{fix}</p>}
      {source && <p className="soft source" translate="no">{`${source.file}:${source.line}:${source.column}`}</p>}
      {diff ? (
        <Diff diff={diff} />
      ) : (
        <pre translate="no">
          <span>{html}</span>
        </pre>
      )}
      {pageCount > 1 ? (
        <details>
          <summary>{t('{0} pages', figure(pageCount))}</summary>
          <ul>
            {pages.map((url) => (
              <li key={url}>{shortUrl(url)}</li>
            ))}
            {pageCount > pages.length && <li>{t('The downloads list the rest.')}</li>}
          </ul>
        </details>
      ) : (
        <p className="soft">{t('Page: {0}', shortUrl(pages[0] ?? ''))}</p>
      )}
    </li>
  );
}
