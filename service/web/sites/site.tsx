import { type ReactElement, useEffect } from 'react';
import { type ApiError, ask, ReloadScreen, useQuery } from '../api.js';
import { moment, t } from '../language.js';
import { shortUrl } from '../model.js';
import { Notice, Pending, useTitle } from '../notices.js';
import { Trend } from '../trend.js';
import { leaveFor, useAction } from '../use-action.js';
import { isRunning, runSite, SITE, type Site } from './model.js';
import { Runs } from './runs.js';
import { scheduleInWords } from './schedules.js';
import { Webhook } from './webhook.js';

/** In milliseconds. A run may start at any time, by the schedule or by someone else. */
const [WHILE_RUNNING, WHILE_IDLE] = [3000, 15_000];

export function NoSuchSite(): ReactElement {
  return (
    <Notice title={t('There is no such saved site')}>
      <p>
        <a href="/sites">{t('See all saved sites')}</a>
      </p>
    </Notice>
  );
}

function Actions({ site: { id, name } }: { site: Site }): ReactElement {
  const { problem, run } = useAction();

  async function remove(): Promise<void> {
    if (!confirm(t('Delete {0}, with its schedule, trend and webhook? Its diagnoses are kept.', name))) return;
    await ask('mutation ($id: ID!) { deleteSite(id: $id) }', { id }).catch((error: ApiError) => {
      // Someone else was first.
      if (error.code !== 'NOT_FOUND') throw error;
    });
    await leaveFor('/sites');
  }

  return (
    <>
      <div className="row actions">
        <button type="button" className="primary" onClick={() => run(() => runSite(id))}>
          {t('Run now')}
        </button>
        <a className="button" href={`/sites/${id}/edit`}>
          {t('Change')}
        </a>
        <button type="button" onClick={() => run(remove)}>
          {t('Delete')}
        </button>
      </div>
      <p role="alert" className="problem">
        {problem}
      </p>
    </>
  );
}

function Settings({ site: { url, crawl, exploresStates, schedule, nextRunAt } }: { site: Site }): ReactElement {
  return (
    <section className="card">
      <h2>{t('Settings')}</h2>
      <dl className="facts">
        <dt>{t('Web address')}</dt>
        <dd>
          <a href={url} rel="noreferrer nofollow">
            {shortUrl(url)}
          </a>
        </dd>
        <dt>{t('Pages')}</dt>
        <dd>{crawl ? t('Up to {0} pages', crawl.maxPages) : t('This page only')}</dd>
        {exploresStates && <dd>{t('Also open menus, dialogs and tabs')}</dd>}
        <dt>{t('Schedule')}</dt>
        <dd>{scheduleInWords(schedule)}</dd>
        {nextRunAt && (
          <>
            <dt>{t('Next run')}</dt>
            <dd>{t('{0}, your time', moment(nextRunAt))}</dd>
          </>
        )}
      </dl>
    </section>
  );
}

function View({ site }: { site: Site }): ReactElement {
  const { id, name, trend, lastRun, nextRunAt } = site;
  const version = `${lastRun?.id} ${lastRun?.status} ${nextRunAt}`;
  useTitle(name);
  return (
    <>
      <h1>{name}</h1>
      <Actions site={site} />
      <div className="columns">
        <Settings site={site} />
        <section className="card">
          <h2>{t('Errors in each run')}</h2>
          {trend.length > 1 ? <Trend runs={trend} /> : <p className="empty">{t('The trend shows after two runs.')}</p>}
        </section>
      </div>
      <Runs id={id} version={version} />
      <Webhook site={site} version={version} />
    </>
  );
}

export function SiteScreen({ id }: { id: string }): ReactElement {
  const { data, error, reload } = useQuery<{ site: Site | null }>(`query ($id: ID!) { site(id: $id) { ${SITE} } }`, {
    id,
  });
  const interval = isRunning(data?.site?.lastRun) ? WHILE_RUNNING : WHILE_IDLE;
  useEffect(() => {
    const timer = setInterval(reload, interval);
    return () => clearInterval(timer);
  }, [interval, reload]);

  if (!data || error?.code === 'UNAUTHENTICATED') return <Pending error={error} reload={reload} />;
  if (!data.site) return <NoSuchSite />;
  return (
    <ReloadScreen value={reload}>
      <div role="alert">{error && <p className="card failed">{error.message}</p>}</div>
      <View site={data.site} />
    </ReloadScreen>
  );
}
