// Times Curbcut beside other checkers: npm run bench -- [--rounds 5] [filter]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { POSTGRES } from '../service/test/processes.js';
import { launchBrowser } from '../src/browser/launch.js';
import { FileServer } from '../src/targets/file-server.js';
import { blockingTable } from './blocking.js';
import { cacheTable } from './cache.js';
import { contenders } from './contenders.js';
import { crawlMemory, crawlPython } from './crawl.js';
import { firstAuditTable } from './first-audit.js';
import { growthTable } from './growth.js';
import { matcherTable } from './matchers.js';
import { contrastQuestions } from './questions.js';
import { recheckTable } from './recheck.js';
import { mediansOf } from './rounds.js';
import { serviceUnderLoad } from './service.js';
import { siteTable } from './site.js';
import { startUpTable } from './start-up.js';
import { statesTable } from './states.js';
import { watchingTable } from './watching.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' } },
});
const isWanted = (name) => name.includes(positionals[0] ?? '');

const browser = await launchBrowser({ offline: true, hasStockV8: true, say: console.error });
const server = new FileServer();

const context = await browser.newContext();
// An open tab keeps the window, whose start-up would otherwise compete with each measurement.
await context.newPage();

const bench = { context, server, isWanted, medians: (jobs) => mediansOf(jobs, Number(flags.rounds)) };

function show(table) {
  if (Object.keys(table).length > 0) console.table(table);
}

try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}, median of ${flags.rounds}`);
  if (isWanted('start-up')) show(await startUpTable(bench));
  for (const tableOf of [firstAuditTable, growthTable, blockingTable, siteTable]) show(await tableOf(bench));
  if (isWanted('states')) show(await statesTable(bench));
  if (isWanted('watching')) show(await watchingTable(bench));
  if (isWanted('recheck')) show(await recheckTable(bench));
  if (isWanted('cache')) show(await cacheTable(bench));
  if (isWanted('crawl')) show({ 'The Python docs': await crawlPython(contenders['axe-core']) });
  if (isWanted('memory')) show(await crawlMemory());
  if (isWanted('service'))
    console.table(POSTGRES ? [await serviceUnderLoad()] : 'The service needs TEST_DATABASE_URL.');
  if (isWanted('questions')) show(await contrastQuestions(context));
  // It comes last, as it sets the globals of a DOM.
  if (isWanted('matchers')) show(await matcherTable(bench));
} finally {
  server.close();
  await browser.close();
}
