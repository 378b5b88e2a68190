import { parentPort, workerData } from 'node:worker_threads';
import { gunzipSync } from 'node:zlib';
import { formatConformance, productConformance } from 'curbcut/node';
import type { StoredReport } from '../diagnoses/stored-report.js';
import { said } from '../wording.js';
import type { ConformanceOrder } from './conformance.js';

// The report on 2,000 pages takes many seconds. In the main thread, that would hold up every request and heartbeat.

const { packedReport, standard, format, locale, checkedAt } = workerData as ConformanceOrder & {
  packedReport: Uint8Array;
  checkedAt: Date;
};
const report: StoredReport = JSON.parse(gunzipSync(packedReport).toString());
for (const page of report.pages) {
  if (page.errorSentence) page.error = said(locale, ...page.errorSentence);
}
const product = await productConformance(report, { standard, checkedAt });
parentPort?.postMessage(await formatConformance(product, format, { locale }));
