// Compares roles, names and descriptions with Chromium's accessibility tree: npm run compare -- <file, folder or glob…>
// It fails if a difference is of no kind that docs/page-model.md explains.
import { compareWithChromium } from '../test/harness/chromium-tree.js';
import { kindOf } from '../test/harness/known-differences.js';
import { comparePages } from './compare-pages.js';

const counts = {};
let total = 0;
const { version, pages } = await comparePages(process.argv.slice(2), async (page, file) => {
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
});
console.log(`Chromium ${version}: ${total} elements on ${pages} pages. Differences by kind:`);
console.table(counts);
