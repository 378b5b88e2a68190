import { t } from './language.js';

export type Status = 'QUEUED' | 'STARTED' | 'PROCESSING' | 'DONE' | 'FAILED';
export type Kind = 'ERROR' | 'WARNING' | 'QUESTION';

export interface Diagnosis {
  id: string;
  url: string;
  crawl: object | null;
  exploresStates: boolean;
  stateCount: number | null;
  status: Status;
  error: string | null;
  doneCount: number;
  totalCount: number;
  placeInQueue: number | null;
  createdAt: string;
  isOwn: boolean;
  site: { id: string; name: string; url: string } | null;
  isPartial: boolean;
  isComplete: boolean;
  failedPageCount: number;
  incompletePageCount: number;
  overLimitPageCount: number;
  untestedCount: number;
  screenshot: string | null;
  errorCount: number;
  warningCount: number;
  questionCount: number;
  newCount: number | null;
  mendedCount: number | null;
  trend: {
    createdAt: string;
    errorCount: number;
    warningCount: number;
    untestedErrorCount: number;
    isComplete: boolean;
  }[];
  downloads: { format: string; path: string }[];
  conformanceDownloads: { standard: string; format: string; path: string }[];
}

export const DIAGNOSIS = `id url crawl { maxPages include exclude } exploresStates stateCount status error doneCount totalCount placeInQueue createdAt isOwn isPartial screenshot
  isComplete failedPageCount incompletePageCount overLimitPageCount errorCount warningCount questionCount newCount mendedCount untestedCount
  trend { createdAt errorCount warningCount untestedErrorCount isComplete } downloads { format path }
  site { id name url } conformanceDownloads { standard format path }`;

export interface State {
  name: string;
  instructions: string[];
}

export interface Finding {
  id: string;
  page: string;
  rule: { id: string; summary: string; why: string };
  kind: Kind;
  impact: 'CRITICAL' | 'SERIOUS' | 'MODERATE' | 'MINOR';
  difficulty: 'EASY' | 'MEDIUM' | 'HARD';
  criteria: string[];
  affected: { name: string }[];
  message: string;
  html: string;
  source: { file: string; line: number; column: number } | null;
  fix: string | null;
  diff: string | null;
  picture: string | null;
  state: State | null;
}

export interface Cause {
  id: string;
  count: number;
  newCount: number | null;
  pageCount: number;
  pages: string[];
  first: Finding;
}

export const CAUSE = `id count newCount pageCount pages
  first { rule { id summary why } kind impact difficulty criteria affected { name } message html source { file line column } fix diff picture
    page state { instructions } }`;

export const isUnderWay = ({ status }: Pick<Diagnosis, 'status'>): boolean => status !== 'DONE' && status !== 'FAILED';

export const statusName = (status: Status): string =>
  ({ QUEUED: t('Waiting'), STARTED: t('Starting'), PROCESSING: t('Checking'), DONE: t('Done'), FAILED: t('Failed') })[
    status
  ];

/** An address as people say it. */
export const shortUrl = (url: string): string => url.replace(/^https?:\/\//, '').replace(/^([^/]*)\/$/, '$1');
