// Compares roles, names and descriptions with Chromium's accessibility tree: npm run compare -- <file, folder or glob…>
// It fails if a difference is of no kind that docs/page-model.md explains.
import { readFileSync } from 'node:fs';
import { launchBrowser } from '../src/browser/launch.js';
import { FileServer } from '../src/site/file-server.js';
import { readPageFile } from '../src/site/local-page.js';
import { expandTargets } from '../src/site/targets.js';
import { compareWithChromium } from '../test/harness/chromium-tree.js';
import { kindOf } from '../test/harness/known-differences.js';

const targets = await expandTargets(process.argv.slice(2));
if (targets.length === 0 || targets.some(({ kind }) => kind !== 'file')) {
  console.error('Name HTML files that exist, their folders, or globs.');
  process.exit(2);
}

const engine = readFileSync('dist/curbcut.iife.js', 'utf8');
const browser = await launchBrowser({ offline: true, say: console.error });
const server = new FileServer();
const page = await browser.newPage();
const counts = {};
let total = 0;
try {
  for (const { path, root, file } of targets) {
    await page.goto((await server.serve(await readPageFile(path), path, root)).url);
    await page.evaluate(engine);
    // A page whose scripts are still at work gets a second look.
    const { compared, differences } = await compareWithChromium(page).catch(() => compareWithChromium(page));
    total += compared;
    for (const difference of differences) {
      const { aspect, ours, theirs, chromiumRole, element } = difference;
      const kind = kindOf(difference) ?? 'unexplained';
      counts[kind] = (counts[kind] ?? 0) + 1;
      if (kind !== 'unexplained') continue;
      console.log(JSON.stringify({ aspect, ours, theirs, chromiumRole, html: element.html, file }));
      process.exitCode = 1;
    }
  }
  console.log(`Chromium ${browser.version()}: ${total} elements on ${targets.length} pages. Differences by kind:`);
  console.table(counts);
} finally {
  server.close();
  await browser.close();
}
