import { ask } from '../api.js';
import type { Diagnosis, Status } from '../model.js';
import { leaveFor } from '../use-action.js';

export interface Schedule {
  cron: string;
  timeZone: string;
}

export interface Run {
  id: string;
  status: Status | 'SKIPPED';
  createdAt: string;
  scheduledFor: string | null;
  diagnosisId: string | null;
  error: string | null;
  errorCount: number | null;
  newErrorCount: number | null;
  isComplete: boolean | null;
}

export const RUN = 'id status createdAt scheduledFor diagnosisId error errorCount newErrorCount isComplete';

export interface Site {
  id: string;
  name: string;
  url: string;
  crawl: { maxPages: number; include: string[]; exclude: string[] } | null;
  exploresStates: boolean;
  schedule: Schedule | null;
  nextRunAt: string | null;
  webhookUrl: string | null;
  lastRun: Run | null;
  trend: Diagnosis['trend'];
}

export const SITE = `id name url crawl { maxPages include exclude } exploresStates schedule { cron timeZone } nextRunAt webhookUrl
  lastRun { ${RUN} } trend { createdAt errorCount warningCount untestedErrorCount isComplete }`;

export const isRunning = (run: Run | null | undefined): boolean =>
  ['QUEUED', 'STARTED', 'PROCESSING'].includes(run?.status ?? '');

export async function runSite(id: string): Promise<void> {
  const { run } = await ask<{ run: { id: string } }>('mutation ($id: ID!) { run: runSite(id: $id) { id } }', { id });
  await leaveFor(`/diagnoses/${run.id}`);
}
