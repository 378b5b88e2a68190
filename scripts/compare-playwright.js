// Compares ariaSnapshot() with Playwright's: npm run compare-yaml -- [--show] <file, folder or glob…>
import { parseArgs } from 'node:util';
import { diffArrays } from 'diff';
import { comparePages } from './compare-pages.js';

const { values: flags, positionals } = parseArgs({ allowPositionals: true, options: { show: { type: 'boolean' } } });
let [same, total, matched] = [0, 0, 0];
const { version, pages } = await comparePages(positionals, async (page, file) => {
  await page.waitForTimeout(500);
  const theirs = await page.locator('body, frameset').first().ariaSnapshot();
  const ours = await page.evaluate('curbcut.ariaSnapshot(document)');
  if (await page.evaluate((template) => curbcut.matchAriaSnapshot(document, template).pass, theirs)) matched++;
  const [before, after] = [theirs, ours].map((text) => text.split('\n'));
  total += Math.max(before.length, after.length);
  for (const { added, removed, value } of diffArrays(before, after)) {
    if (!added && !removed) same += value.length;
    else if (flags.show)
      for (const line of value) console.log(`${added ? 'ours  ' : 'theirs'} ${line.trim()}\t${file}`);
  }
});
const share = ((100 * same) / total).toFixed(2);
console.log(`Chromium ${version}: ${same} of ${total} lines on ${pages} pages are the same (${share}%).`);
console.log(`Playwright’s template of the whole page matches on ${matched} of them.`);
