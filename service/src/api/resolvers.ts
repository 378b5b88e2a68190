import { effortOf, groupsAffectedBy, impactOf, instructionsFor, type ReachedState, rules } from 'curbcut/node';
import type { Diagnosis, Lists, Summary } from '../database/tables.js';
import {
  countsByStatus,
  diagnosesOf,
  diagnosisWith,
  type Item,
  type ItemFilter,
  itemsOf,
  type Paging,
  placeInQueue,
  remove,
  runsUpTo,
} from '../diagnoses/reading.js';
import { type Submission, submit } from '../diagnoses/submission.js';
import { conformanceDownloadsOf } from '../http/conformance.js';
import { FORMATS } from '../http/downloads.js';
import { said } from '../wording.js';
import type { Context } from './context.js';
import { watch } from './progress.js';

export type Resolvers<Source> = Record<string, (source: Source, args: never, context: Context) => unknown>;
export type Id = { id: string };
type Rule = Pick<(typeof rules)[number], 'id' | 'summary' | 'why' | 'criteria'>;

const rulesById = new Map<string, Rule>(rules.map((rule) => [rule.id, rule]));
const DIFFICULTIES = { low: 'EASY', medium: 'MEDIUM', high: 'HARD' };

const fromSummary = (key: keyof Summary) => (diagnosis: Diagnosis) => diagnosis.summary?.[key];
const countFromSummary = (key: keyof Summary) => (diagnosis: Diagnosis) =>
  diagnosis.summary && (diagnosis.summary[key] ?? 0);
export const isComplete = ({ isPartial, failedPageCount, incompletePageCount, overLimitPageCount }: Summary): boolean =>
  !isPartial && !failedPageCount && !incompletePageCount && !overLimitPageCount;

/** An earlier finding stays in the trend until a run has tested it. */
export function trendPointOf({ summary, created_at }: Pick<Diagnosis, 'summary' | 'created_at'>): object {
  const { errorCount, warningCount, untestedErrorCount = 0, untestedWarningCount = 0 } = summary as Summary;
  return {
    createdAt: created_at.toISOString(),
    errorCount: errorCount + untestedErrorCount,
    warningCount: warningCount + untestedWarningCount,
    untestedErrorCount,
    isComplete: isComplete(summary as Summary),
  };
}

/** A sentence is the server's own, or else the engine's. */
export function errorText(
  { error, error_data }: Pick<Diagnosis, 'error' | 'error_data'>,
  t: Context['t'],
): string | null {
  return error && t.text(error_data ? JSON.parse(error_data) : said(t.locale, ...error));
}

const listed =
  (list: keyof Lists) =>
  (diagnosis: Diagnosis, args: Paging & ItemFilter, { database }: Context) =>
    itemsOf(database.db, diagnosis.id, list, args);

const query: Resolvers<unknown> = {
  diagnosis: (_, { id }: Id, { database }) => diagnosisWith(database.db, id),
  diagnoses: (_, args: Paging, { database, owner }) => diagnosesOf(database.db, owner, args),
  rules: () => rules,
  async stats(_, __, { database, settings }) {
    const { QUEUED: queued, STARTED, PROCESSING, DONE: done, FAILED: failed } = await countsByStatus(database.db);
    const running = STARTED + PROCESSING;
    const counts = { total: queued + running + done + failed, queued, running, done, failed };
    return { ...counts, pageLimit: settings.limits.pages, allowsStates: settings.allowsStates };
  },
};

const mutation: Resolvers<unknown> = {
  createDiagnosis: (
    _,
    args: Pick<Submission, 'url' | 'crawl' | 'exploreStates'>,
    { database, settings, owner, client },
  ) => submit(database, settings, { ...args, owner, client }),
  deleteDiagnosis: (_, { id }: Id, { database, owner }) => remove(database.db, owner, id).then(() => id),
};

const diagnosis: Resolvers<Diagnosis> = {
  error: (row, _, { t }) => errorText(row, t),
  exploresStates: (row) => row.explores_states,
  stateCount: countFromSummary('stateCount'),
  doneCount: (row) => row.done_count,
  totalCount: (row) => row.total_count,
  placeInQueue: (row, _, { database }) => (row.status === 'QUEUED' ? placeInQueue(database.db, row) : null),
  createdAt: (row) => row.created_at.toISOString(),
  finishedAt: (row) => row.finished_at?.toISOString(),
  isOwn: (row, _, { owner }) => row.owner === owner,
  isPartial: ({ summary }) => summary?.isPartial ?? false,
  isComplete: ({ summary }) => summary && isComplete(summary),
  failedPageCount: countFromSummary('failedPageCount'),
  incompletePageCount: countFromSummary('incompletePageCount'),
  overLimitPageCount: countFromSummary('overLimitPageCount'),
  untestedCount: ({ summary }) => summary && (summary.untestedErrorCount ?? 0) + (summary.untestedWarningCount ?? 0),
  screenshot: ({ id, summary }) => (summary?.hasScreenshot ? `/diagnoses/${id}/screenshot.jpg` : null),
  ...Object.fromEntries(
    (['errorCount', 'warningCount', 'questionCount', 'newCount', 'mendedCount'] as const).map((key) => [
      key,
      fromSummary(key),
    ]),
  ),
  ...Object.fromEntries((['findings', 'causes', 'mended', 'pages'] as const).map((list) => [list, listed(list)])),
  // No ids, as a shared link must not lead to its owner's other diagnoses.
  trend: async (row, _, { database }) => (await runsUpTo(database.db, row)).reverse().map(trendPointOf),
  conformanceDownloads: (row, _, { t }) => conformanceDownloadsOf(row, t.locale),
  downloads({ id, summary }, _, { t }) {
    const language = t.locale === 'en' ? '' : `?lang=${t.locale}`;
    const reports = Object.keys(FORMATS).map((format) => ({
      format,
      path: `/diagnoses/${id}/report.${format}${language}`,
    }));
    return summary
      ? reports.concat(summary.hasPatch ? { format: 'patch', path: `/diagnoses/${id}/fixes.patch` } : [])
      : [];
  },
};

const finding: Resolvers<Item<'findings'>> = {
  id: ({ diagnosisId, page, fingerprint }) => `${diagnosisId}:${fingerprint}:${page}`,
  rule: ({ rule: id, criteria }): Rule => rulesById.get(id) ?? { id, summary: id, why: '', criteria },
  impact: (each) => impactOf(each).toUpperCase(),
  difficulty: (each) => DIFFICULTIES[effortOf(each)],
  affected: ({ criteria }, _, { t }) =>
    groupsAffectedBy(criteria).map(({ name, needs }) => ({ name: t.text(name), needs: t.text(needs) })),
  message: ({ message, messageData }, _, { t }) => t.text(messageData ?? message),
  fix: ({ fix }, _, { t }) => fix && t.text(fix.descriptionData ?? fix.description),
  diff: ({ fix }) => fix?.diff,
  picture: ({ diagnosisId, picture }) => picture && `/diagnoses/${diagnosisId}/${picture}.jpg`,
};

const cause: Resolvers<Item<'causes'>> = { first: ({ first, diagnosisId }) => ({ ...first, diagnosisId }) };

const page: Resolvers<Item<'pages'>> = {
  error: ({ error, errorData, errorSentence }, _, { t }) =>
    errorSentence ? said(t.locale, ...errorSentence) : error && t.text(errorData ?? error),
  incomplete: ({ incomplete = [] }, _, { t }) =>
    incomplete.map(({ code, message, messageData }) => ({ code, message: t.text(messageData ?? message) })),
  notes: ({ notes, notesData }, _, { t }) => (notesData ?? notes).map(t.text),
  states: ({ states = [] }) => states,
};

const state: Resolvers<ReachedState> = {
  name: ({ name, nameData }, _, { t }) => t.text(nameData ?? name),
  instructions: (each, _, { t }) => instructionsFor(each).map(t.text),
};

const rule: Resolvers<Rule> = {
  summary: ({ summary }, _, { t }) => t.text(summary),
  why: ({ why }, _, { t }) => t.text(why),
};

export const resolvers = {
  Query: query,
  Mutation: mutation,
  Subscription: {
    diagnosis: {
      subscribe: (_: unknown, { id }: Id, context: Context) => watch(id, context),
      resolve: (row: Diagnosis) => row,
    },
  },
  Diagnosis: diagnosis,
  Finding: finding,
  Cause: cause,
  Page: page,
  State: state,
  Rule: rule,
};
