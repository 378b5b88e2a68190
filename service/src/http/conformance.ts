import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import {
  type ConformanceFormat,
  type ConformanceStandard,
  conformanceFormats,
  conformanceStandards,
} from 'curbcut/node';
import type { Db } from '../database/database.js';
import type { Diagnosis } from '../database/tables.js';
import { diagnosisWith, fileOf } from '../diagnoses/reading.js';
import { Refusal } from '../refusal.js';
import type { Language } from '../wording.js';

export interface ConformanceDownload {
  standard: ConformanceStandard;
  format: string;
  path: string;
}

export interface ConformanceOrder {
  standard: ConformanceStandard;
  format: ConformanceFormat;
  locale: Language;
}

export const isConformanceFormat = (name: string): name is ConformanceFormat => Object.hasOwn(conformanceFormats, name);

export function conformanceDownloadsOf({ id, summary }: Diagnosis, language: Language): ConformanceDownload[] {
  if (!summary) return [];
  const inLanguage = language === 'en' ? '' : `&lang=${language}`;
  return conformanceStandards.flatMap((standard) =>
    Object.keys(conformanceFormats).map((format) => ({
      standard,
      format,
      path: `/diagnoses/${id}/conformance.${format}?standard=${standard}${inLanguage}`,
    })),
  );
}

export function checkedStandard(given: unknown = 'wcag'): ConformanceStandard {
  const standard = conformanceStandards.find((each) => each === given);
  if (!standard) throw new Refusal('BAD_STANDARD', '"standard" must be one of {0}.', conformanceStandards.join(', '));
  return standard;
}

async function writeInThread(db: Db, id: string, order: ConformanceOrder): Promise<string | undefined> {
  const [diagnosis, packedReport] = [await diagnosisWith(db, id), await fileOf(db, id, 'report')];
  if (!diagnosis || !packedReport) return undefined;
  const workerData = { ...order, packedReport, checkedAt: diagnosis.finished_at };
  const thread = new Worker(new URL('conformance-thread.js', import.meta.url), { workerData });
  try {
    const [text] = await once(thread, 'message');
    return text;
  } finally {
    await thread.terminate();
  }
}

/** One thread runs at a time, as each holds a whole report in memory. */
let lastTurn: Promise<unknown> = Promise.resolve();

/**
 * It is made from the stored report, so no page is loaded. The server has no answers, so what needs a person stays open.
 * Nothing unless the diagnosis is done.
 */
export function conformanceDocument(db: Db, id: string, order: ConformanceOrder): Promise<string | undefined> {
  const document = lastTurn.then(() => writeInThread(db, id, order));
  lastTurn = document.catch(() => {});
  return document;
}
