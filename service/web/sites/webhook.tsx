import { type ReactElement, useState } from 'react';
import { ask, connectionOf } from '../api.js';
import { moment, t } from '../language.js';
import { PagedList } from '../paged-list.js';
import { useAction } from '../use-action.js';
import type { Site } from './model.js';
import { Secret } from './secret.js';

interface Delivery {
  id: string;
  type: 'run.new_errors' | 'run.failed' | 'test';
  status: 'PENDING' | 'DELIVERED' | 'FAILED';
  createdAt: string;
  nextAttemptAt: string | null;
  body: string;
  attempts: { at: string; httpStatus: number | null; error: string | null }[];
}

const DELIVERY = 'id type status createdAt nextAttemptAt body attempts { at httpStatus error }';
const DELIVERIES = `query ($id: ID!, $after: String) { site(id: $id) { list: deliveries(first: 10, after: $after) ${connectionOf(DELIVERY)} } }`;

const TYPE_NAMES = {
  'run.new_errors': t('A run has new errors'),
  'run.failed': t('A run has failed'),
  test: t('Test'),
};
const STATUS_NAMES = { PENDING: t('Waiting'), DELIVERED: t('Delivered'), FAILED: t('Not delivered') };
const TONES = { PENDING: 'QUESTION', DELIVERED: 'good', FAILED: 'ERROR' };

function deliveryItem({ id, type, status, createdAt, nextAttemptAt, body, attempts }: Delivery): ReactElement {
  const problem = attempts.at(-1)?.error;
  return (
    <li key={id}>
      <div className="entry">
        <span className="grow">
          <strong>{TYPE_NAMES[type]}</strong> <span className="soft">· {moment(createdAt)}</span>{' '}
          {problem && (
            <span className="line">
              {problem} {nextAttemptAt && t('Next attempt: {0}', moment(nextAttemptAt))}
            </span>
          )}
        </span>{' '}
        <span className={`tag ${TONES[status]}`}>{STATUS_NAMES[status]}</span>
      </div>
      <details>
        <summary>{t('The message, and each attempt')}</summary>
        <ol>
          {attempts.map(({ at, httpStatus, error }) => (
            <li key={at}>
              {moment(at)} · {error ?? t('The receiver answered with HTTP {0}.', httpStatus ?? '')}
            </li>
          ))}
        </ol>
        <pre lang="en">
          <code>{JSON.stringify(JSON.parse(body), null, 2)}</code>
        </pre>
      </details>
    </li>
  );
}

/** Its list is read again when `version` changes. */
export function Webhook({ site: { id, webhookUrl }, version }: { site: Site; version: string }): ReactElement {
  const { problem, run } = useAction();
  const [secret, setSecret] = useState('');
  const [testId, setTestId] = useState('');

  async function sendTest(): Promise<void> {
    setTestId('');
    const { test } = await ask<{ test: Delivery }>('mutation ($id: ID!) { test: testWebhook(id: $id) { id } }', { id });
    setTestId(test.id);
  }

  async function replaceSecret(): Promise<void> {
    if (!confirm(t('Replace the secret? Your receiver will refuse messages until it has the new one.'))) return;
    const mutation = 'mutation ($id: ID!) { saved: replaceWebhookSecret(id: $id) { webhookSecret } }';
    const { saved } = await ask<{ saved: { webhookSecret: string } }>(mutation, { id });
    setSecret(saved.webhookSecret);
  }

  return (
    <section className="card">
      <h2>{t('Webhook')}</h2>
      {webhookUrl ? (
        <>
          <p>
            <code>{webhookUrl}</code>
          </p>
          <div className="row actions">
            <button type="button" onClick={() => run(sendTest)}>
              {t('Send a test')}
            </button>
            <button type="button" onClick={() => run(replaceSecret)}>
              {t('Replace the secret')}
            </button>
          </div>
        </>
      ) : (
        <p>
          <a href={`/sites/${id}/edit`}>{t('Add a webhook, to be told when a run has new errors or fails.')}</a>
        </p>
      )}
      <p role="status" className="news">
        {testId && t('The test was queued. The list below shows how it went.')}
      </p>
      <p role="alert" className="problem">
        {problem}
      </p>
      {secret && <Secret secret={secret} />}
      <PagedList<Delivery>
        query={DELIVERIES}
        variables={{ id, version, testId }}
        className="plain deliveries"
        empty={webhookUrl && <p className="empty">{t('No message has been sent yet.')}</p>}
        item={deliveryItem}
        isLive={({ status }) => status === 'PENDING'}
      />
    </section>
  );
}
