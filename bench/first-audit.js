// One audit of a page that has just loaded.
import { readPageFile } from '../src/targets/local-page.js';
import { contenders } from './contenders.js';
import { realPages } from './pages.js';
import { geometricMean, rounded } from './rounds.js';

/** Each measurement has a new tab, and so a new process with nothing compiled or cached. */
export async function inNewTab(context, url, script, measure) {
  const page = await context.newPage();
  try {
    await page.goto(url);
    if (script) await page.addScriptTag({ content: script });
    // The page's own start-up, and the browser's, are left to finish.
    await page.waitForTimeout(1000);
    return await measure(page);
  } finally {
    await page.close();
  }
}

export const timeOnce = (context, url, { script, run }) =>
  inNewTab(context, url, script, (page) =>
    page.evaluate(`(async () => {
      const start = performance.now();
      await ${run};
      return { time: performance.now() - start, elements: document.querySelectorAll('*').length };
    })()`),
  );

export async function firstAuditTable({ context, server, medians, isWanted }) {
  const table = {};
  for (const { name, root, path } of realPages().filter(({ name }) => isWanted(name))) {
    const { url } = await server.serve(await readPageFile(path), path, root);
    const [ours, axe, accessLint, floor] = await medians(
      Object.values(contenders).map((each) => () => timeOnce(context, url, each)),
    );
    table[name] = {
      elements: ours.elements,
      'Curbcut ms': rounded(ours.time),
      'axe-core ÷ Curbcut': rounded(axe.time / ours.time),
      'AccessLint ÷ Curbcut': rounded(accessLint.time / ours.time),
      'Curbcut ÷ floor': rounded(ours.time / floor.time),
    };
  }
  const rows = Object.values(table);
  if (rows.length === 0) return table;
  const ratios = Object.keys(rows[0]).filter((column) => column.includes('÷'));
  table['geometric mean'] = Object.fromEntries(
    ratios.map((column) => [column, rounded(geometricMean(rows.map((row) => row[column])))]),
  );
  return table;
}
