// Compares ariaSnapshot() with Playwright's: npm run compare-yaml -- [--show] <file, folder or glob…>
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { diffArrays } from 'diff';
import { launchBrowser } from '../src/browser/launch.js';
import { FileServer } from '../src/site/file-server.js';
import { readPageFile } from '../src/site/local-page.js';
import { expandTargets } from '../src/site/targets.js';

const { values: flags, positionals } = parseArgs({ allowPositionals: true, options: { show: { type: 'boolean' } } });
const targets = await expandTargets(positionals);
if (targets.length === 0 || targets.some(({ kind }) => kind !== 'file')) {
  console.error('Name HTML files that exist, their folders, or globs.');
  process.exit(2);
}

const engine = readFileSync('dist/curbcut.iife.js', 'utf8');
const browser = await launchBrowser({ offline: true, say: console.error });
const server = new FileServer();
const page = await browser.newPage();
let [same, total] = [0, 0];
try {
  for (const { path, root, file } of targets) {
    await page.goto((await server.serve(await readPageFile(path), path, root)).url);
    await page.waitForTimeout(500);
    await page.evaluate(engine);
    const theirs = await page.locator('body, frameset').first().ariaSnapshot();
    const ours = await page.evaluate('curbcut.ariaSnapshot(document)');
    const [before, after] = [theirs, ours].map((text) => text.split('\n'));
    total += Math.max(before.length, after.length);
    for (const { added, removed, value } of diffArrays(before, after)) {
      if (!added && !removed) same += value.length;
      else if (flags.show)
        for (const line of value) console.log(`${added ? 'ours  ' : 'theirs'} ${line.trim()}\t${file}`);
    }
  }
  const share = ((100 * same) / total).toFixed(2);
  console.log(
    `Chromium ${browser.version()}: ${same} of ${total} lines on ${targets.length} pages are the same (${share}%).`,
  );
} finally {
  server.close();
  await browser.close();
}
