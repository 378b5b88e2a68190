import type { Diagnosis } from '../database/tables.js';
import type { Paging } from '../diagnoses/reading.js';
import { deliveriesOf, nameOf, type Run, runsOf, sitesOf, siteWith, trendOf } from '../sites/reading.js';
import { runNow } from '../sites/runs.js';
import { createSite, deleteSite, replaceWebhookSecret, type SiteInput, updateSite } from '../sites/saving.js';
import type { Attempt, Delivery, Site } from '../sites/tables.js';
import { queueTest } from '../webhooks/deliveries.js';
import { said } from '../wording.js';
import { errorText, type Id, isComplete, type Resolvers, trendPointOf } from './resolvers.js';

type Input = { input: SiteInput };

const query: Resolvers<unknown> = {
  site: (_, { id }: Id, { database, owner }) => siteWith(database.db, owner, id),
  sites: (_, paging: Paging, { database, owner }) => sitesOf(database.db, owner, paging),
};

const mutation: Resolvers<unknown> = {
  createSite: (_, { input }: Input, context) => createSite(context, input),
  updateSite: (_, { id, input }: Id & Input, context) => updateSite(context, id, input),
  deleteSite: (_, { id }: Id, context) => deleteSite(context, id).then(() => id),
  runSite: (_, { id }: Id, context) => runNow(context, id),
  replaceWebhookSecret: (_, { id }: Id, context) => replaceWebhookSecret(context, id),
  testWebhook: (_, { id }: Id, context) => queueTest(context, id),
};

const diagnosis: Resolvers<Diagnosis> = {
  site: ({ site_id }, _, { database, owner }) => site_id && siteWith(database.db, owner, site_id),
};

const stats: Resolvers<unknown> = { siteLimit: (_, __, { settings }) => settings.limits.sites };

const site: Resolvers<Site> = {
  name: nameOf,
  schedule: ({ cron, time_zone }) => cron && { cron, timeZone: time_zone },
  exploresStates: (row) => row.explores_states,
  nextRunAt: (row) => row.due_at?.toISOString(),
  webhookUrl: (row) => row.webhook_url,
  createdAt: (row) => row.created_at.toISOString(),
  lastRun: async (row, _, { database }) =>
    (await runsOf(database.db, row, { first: 1 }, { withSkipped: false })).nodes[0],
  runs: (row, paging: Paging, { database }) => runsOf(database.db, row, paging),
  trend: async (row, _, { database }) => (await trendOf(database.db, row)).map(trendPointOf),
  deliveries: (row, paging: Paging, { database }) => deliveriesOf(database.db, row, paging),
};

const run: Resolvers<Run> = {
  id: (row) => row.position,
  status: (row) => row.outcome ?? row.diagnosis_status,
  createdAt: (row) => row.created_at.toISOString(),
  scheduledFor: (row) => row.scheduled_for?.toISOString(),
  diagnosisId: (row) => row.diagnosis_id,
  error: (row, _, { t }) => errorText(row, t),
  errorCount: ({ summary }) => summary?.errorCount,
  warningCount: ({ summary }) => summary?.warningCount,
  isComplete: ({ summary }) => summary && isComplete(summary),
  newErrorCount: (row) => row.new_error_count,
};

const delivery: Resolvers<Delivery> = {
  type: (row) => row.event,
  createdAt: (row) => row.created_at.toISOString(),
  nextAttemptAt: (row) => row.due_at?.toISOString(),
};

const attempt: Resolvers<Attempt> = { error: ({ error }, _, { t }) => error && said(t.locale, ...error) };

export const siteResolvers = {
  Query: query,
  Mutation: mutation,
  Diagnosis: diagnosis,
  Stats: stats,
  Site: site,
  SiteRun: run,
  Delivery: delivery,
  DeliveryAttempt: attempt,
};
