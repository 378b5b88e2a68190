import type { ReactElement } from 'react';
import { connectionOf, useQuery } from '../api.js';
import { moment, t } from '../language.js';
import { shortUrl } from '../model.js';
import { Pending, useTitle } from '../notices.js';
import { PagedList } from '../paged-list.js';
import { isRunning, SITE, type Site } from './model.js';
import { RunTags } from './runs.js';
import { scheduleInWords } from './schedules.js';

const SITES = `query ($after: String) { list: sites(first: 20, after: $after) ${connectionOf(SITE)} }`;
const [WIDTH, HEIGHT, MARGIN] = [140, 44, 6];

/** A trend in the space of a few words. The site's own page has it in full. */
function Sparkline({ trend }: { trend: Site['trend'] }): ReactElement {
  const counts = trend.map(({ errorCount }) => errorCount);
  const most = Math.max(...counts, 1);
  const points = counts.map((count, index) => [
    MARGIN + (index * (WIDTH - 2 * MARGIN)) / (counts.length - 1),
    HEIGHT - MARGIN - (count / most) * (HEIGHT - 2 * MARGIN),
  ]);
  const [lastX, lastY] = points.at(-1) ?? [];
  return (
    <svg
      className="trend"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={t('Errors in each run, the oldest first: {0}', counts.join(', '))}
    >
      <polygon points={`${MARGIN},${HEIGHT} ${points.join(' ')} ${WIDTH - MARGIN},${HEIGHT}`} />
      <polyline points={points.join(' ')} />
      <circle cx={lastX} cy={lastY} r="4" className={trend.at(-1)?.isComplete ? undefined : 'hollow'} />
    </svg>
  );
}

function siteItem({ id, name, url, schedule, lastRun, trend }: Site): ReactElement {
  return (
    <li key={id} className="entry">
      <div className="grow">
        <h2>
          <a href={`/sites/${id}`}>{name}</a>
        </h2>
        {name !== shortUrl(url) && <span className="soft line">{shortUrl(url)}</span>}{' '}
        <span className="soft line">{scheduleInWords(schedule)}</span>
      </div>
      <div className="sparkline">{trend.length > 1 && <Sparkline trend={trend} />}</div>
      <div className="last-run">
        {lastRun && <RunTags run={lastRun} />}{' '}
        <span className="soft line">
          {lastRun ? t('Last run: {0}', moment(lastRun.createdAt)) : t('This site has not been checked yet.')}
        </span>
      </div>
    </li>
  );
}

function View({ maySave }: { maySave: boolean }): ReactElement {
  useTitle(t('Saved sites'));
  const empty = maySave
    ? t('No site is saved yet. Save one to have it checked on a schedule, and to see its trend.')
    : t('This server saves no sites. Whoever runs it can set MAX_SITES.');
  return (
    <>
      <div className="entry">
        <h1 className="grow">{t('Saved sites')}</h1>
        {maySave && (
          <a className="button primary" href="/sites/new">
            {t('Save a site')}
          </a>
        )}
      </div>
      <PagedList<Site>
        query={SITES}
        className="card sites"
        empty={<p className="card empty">{empty}</p>}
        item={siteItem}
        isLive={({ lastRun }) => isRunning(lastRun)}
      />
    </>
  );
}

export function SiteList(): ReactElement {
  const { data, ...rest } = useQuery<{ stats: { siteLimit: number } }>('{ stats { siteLimit } }');
  return data ? <View maySave={data.stats.siteLimit > 0} /> : <Pending {...rest} />;
}
