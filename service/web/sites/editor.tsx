import { type ReactElement, useEffect, useRef, useState } from 'react';
import { type ApiError, ask, useQuery } from '../api.js';
import { SelectField, TextField } from '../field.js';
import { t } from '../language.js';
import { shortUrl } from '../model.js';
import { Notice, Pending, useTitle } from '../notices.js';
import { StatesChoice } from '../state-steps.js';
import { leaveFor, useAction } from '../use-action.js';
import { SITE, type Site } from './model.js';
import { ScheduleFields } from './schedule-fields.js';
import { choiceOf, scheduleOf } from './schedules.js';
import { Secret } from './secret.js';
import { NoSuchSite } from './site.js';

interface Saved {
  site: { id: string };
  webhookSecret: string | null;
}

interface Limits {
  pageLimit: number;
  allowsStates: boolean;
}

const CREATE = 'mutation ($input: SiteInput!) { saved: createSite(input: $input) { site { id } webhookSecret } }';
const UPDATE = `mutation ($id: ID!, $input: SiteInput!) {
  saved: updateSite(id: $id, input: $input) { site { id } webhookSecret } }`;

/** The field that each refusal is about. */
const FIELDS: Record<string, string> = {
  BAD_URL: 'url',
  ADDRESS_NOT_ALLOWED: 'url',
  BAD_NAME: 'name',
  TOO_MANY_PAGES: 'pages',
  BAD_SCHEDULE: 'cron',
  BAD_TIME_ZONE: 'timeZone',
  BAD_WEBHOOK_URL: 'webhookUrl',
};

function Form({
  site,
  limits,
  onSaved,
}: {
  site?: Site;
  limits: Limits;
  onSaved(saved: Saved): unknown;
}): ReactElement {
  const [url, setUrl] = useState(site?.url ?? '');
  const [name, setName] = useState(site && site.name !== shortUrl(site.url) ? site.name : '');
  const [maxPages, setMaxPages] = useState(site?.crawl?.maxPages ?? 0);
  const [exploreStates, setExploreStates] = useState(site?.exploresStates ?? false);
  const [choice, setChoice] = useState(choiceOf(site ? site.schedule : null));
  const [webhookUrl, setWebhookUrl] = useState(site?.webhookUrl ?? '');
  const [refusal, setRefusal] = useState<ApiError>();
  const { run } = useAction();
  const form = useRef<HTMLFormElement>(null);
  const title = site ? t('Change {0}', site.name) : t('Save a site');
  useTitle(title);
  useEffect(() => {
    if (refusal) form.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [refusal]);

  async function save(): Promise<void> {
    setRefusal(undefined);
    // The patterns of a crawl are set through the API, and stay as they are.
    const crawl = maxPages > 0 ? { ...site?.crawl, maxPages } : null;
    const input = { url, name, crawl, exploreStates, schedule: scheduleOf(choice), webhookUrl };
    const { saved } = await ask<{ saved: Saved }>(site ? UPDATE : CREATE, { id: site?.id, input });
    await onSaved(saved);
  }

  const wrongField = FIELDS[refusal?.code ?? ''];
  const problemOf = (field: string): string | undefined => (wrongField === field ? refusal?.message : undefined);
  const offered = [10, 50, limits.pageLimit].filter((size) => size > 1 && size <= limits.pageLimit);
  const sizes = [...new Set([0, ...offered, site?.crawl?.maxPages ?? 0])].sort((one, other) => one - other);
  return (
    <form
      ref={form}
      className="card site-form"
      onSubmit={(event) => {
        event.preventDefault();
        run(() => save().catch(setRefusal));
      }}
    >
      <h1>{title}</h1>
      <TextField label={t('Web address')} isAddress problem={problemOf('url')} value={url} onChange={setUrl} />
      <TextField label={t('Name (optional)')} problem={problemOf('name')} value={name} onChange={setName} />
      <SelectField
        label={t('Pages')}
        hint={site && t('A change of what is checked starts a new trend.')}
        problem={problemOf('pages')}
        value={maxPages}
        options={sizes.map((size) => [size, size > 0 ? t('Up to {0} pages', size) : t('This page only')])}
        onChange={(value) => setMaxPages(Number(value))}
      />
      {(limits.allowsStates || site?.exploresStates) && (
        <StatesChoice isOn={exploreStates} onChange={setExploreStates} />
      )}
      <ScheduleFields
        choice={choice}
        cronProblem={problemOf('cron')}
        timeZoneProblem={problemOf('timeZone')}
        onChange={setChoice}
      />
      <TextField
        label={t('Webhook address (optional)')}
        hint={t('The server sends a signed message there when a run has new errors or fails.')}
        isAddress
        problem={problemOf('webhookUrl')}
        value={webhookUrl}
        onChange={setWebhookUrl}
      />
      <p role="alert" className={wrongField ? 'unseen' : 'problem'}>
        {refusal?.message}
      </p>
      <div className="row actions">
        <button type="submit" className="primary">
          {t('Save')}
        </button>
        <a className="button" href={site ? `/sites/${site.id}` : '/sites'}>
          {t('Cancel')}
        </a>
      </div>
    </form>
  );
}

/** Without an id, it saves a new site. */
export function SiteEditor({ id }: { id?: string }): ReactElement {
  const { data, ...rest } = useQuery<{ stats: Limits; site: Site | null }>(
    `query ($id: ID!) { stats { pageLimit allowsStates } site(id: $id) { ${SITE} } }`,
    { id: id ?? '' },
  );
  const [saved, setSaved] = useState<Saved>();

  async function onSaved(answer: Saved): Promise<void> {
    const path = `/sites/${answer.site.id}`;
    if (!answer.webhookSecret) return leaveFor(path);
    // A reload must not lead back to the form of a site that is saved already.
    history.replaceState(null, '', path);
    setSaved(answer);
  }

  if (saved?.webhookSecret)
    return (
      <Notice title={t('The site is saved')}>
        <Secret secret={saved.webhookSecret} />
        <p>
          <a href={`/sites/${saved.site.id}`}>{t('Go on to the site')}</a>
        </p>
      </Notice>
    );
  if (!data) return <Pending {...rest} />;
  if (id && !data.site) return <NoSuchSite />;
  return <Form site={data.site ?? undefined} limits={data.stats} onSaved={onSaved} />;
}
