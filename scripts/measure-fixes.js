// Runs `fix --suggestions` on copies of two real sites: npm run fixes -- [--pages 30] [admin-lte | python]
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { globSync } from 'tinyglobby';
import { adminLte, PYTHON_DOCS } from '../bench/pages.js';
import { launchBrowser } from '../src/browser/launch.js';
import { check, fix } from '../src/node.js';
import { FileServer } from '../src/targets/file-server.js';
import { readPageFile } from '../src/targets/local-page.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { pages: { type: 'string', default: '30' } },
});
const SITES = {
  'admin-lte': { from: adminLte, parts: ['dist', 'plugins', 'pages', '*.html'], pattern: '{*,pages/**/*}.html' },
  python: { from: () => PYTHON_DOCS, parts: ['*'], pattern: '**/*.html' },
};
const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
const PICTURES = 4;

const server = new FileServer({ followsEdits: true });
const browser = await launchBrowser({ offline: true, say: console.error });
const tab = await browser.newPage({ viewport: { width: 1280, height: 720 } });

async function open(path, root) {
  await tab.goto((await server.serve(await readPageFile(path), path, root)).url);
  await tab.waitForTimeout(800);
}

/** An element's path, which holds when a fix adds a label or renames a tag. */
const PATH = `(node) => { const steps = []; for (; node?.parentElement; node = node.parentElement) if (node.localName !== 'label') steps.push([...node.parentElement.children].filter((each) => each.localName !== 'label').indexOf(node)); return steps.join() }`;

/** Each of axe-core's violations, as its criteria and its element. */
async function violations() {
  await tab.evaluate(AXE);
  return tab.evaluate(`axe.run(document, { runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'], iframes: false, elementRef: true, resultTypes: ['violations'] })
    .then(({ violations }) => violations.flatMap(({ id, tags, nodes }) => nodes.map(({ element, html }) => ({ id, tags, html, path: (${PATH})(element) }))))`);
}

/** The oracle for lines: a copy of the page in which each start tag says where it is. */
async function trueLinesOf(path, root, selectors) {
  const marked = path.replace(/\.html$/, '.marked.html');
  const text = readFileSync(path, 'utf8');
  let [line, counted] = [1, 0];
  const tags = /<!--.*?-->|<(script|style|textarea)\b.*?<\/\1>|<[a-z][\w-]*/gis;
  writeFileSync(
    marked,
    text.replace(tags, (tag, _, offset) => {
      for (; counted < offset; counted++) if (text[counted] === '\n') line++;
      return tag.replace(/^<[a-z][\w-]*/i, `$& line-in-file="${line}"`);
    }),
  );
  await open(marked, root);
  rmSync(marked);
  return tab.evaluate(
    (all) =>
      all.map((each) =>
        each.includes('>>>') ? 0 : Number(document.querySelector(each)?.getAttribute('line-in-file')),
      ),
    selectors,
  );
}

const errorsOf = (pages) => pages.flatMap(({ findings }) => findings.filter(({ severity }) => severity === 'error'));
const share = (part, whole) => `${part} of ${whole} (${((part / whole) * 100).toFixed(1)}%)`;

async function measure(name, { from, parts, pattern }) {
  const folder = join(tmpdir(), 'curbcut-fixes', name);
  const [before, after] = ['before', 'after'].map((each) => join(folder, each));
  rmSync(folder, { recursive: true, force: true });
  for (const copy of [before, after]) {
    mkdirSync(copy, { recursive: true });
    for (const part of globSync(parts, { cwd: from(), onlyFiles: false, expandDirectories: false }))
      cpSync(join(from(), part), join(copy, part), { recursive: true, dereference: true });
  }
  const all = globSync(pattern, { cwd: after, absolute: true }).sort();
  const length = Math.min(Number(flags.pages), all.length);
  const paths = Array.from({ length }, (_, index) => all[Math.floor((index * all.length) / length)]);

  const start = performance.now();
  let loads = 0;
  const options = { offline: true, root: after, timeout: 60_000 };
  const report = await fix(paths, { ...options, suggestions: true, onProgress: ({ done }) => (loads = done) });
  const seconds = Math.round((performance.now() - start) / 1000);
  writeFileSync(join(folder, 'report.json'), JSON.stringify(report));
  console.error(`${name}: fixed in ${seconds} s`);
  const { pages: rechecked } = await check(paths, options);

  const totals = { inFile: 0, right: 0, wrong: 0, before: 0, after: 0, added: [], disputed: [] };
  for (const [index, { findings }] of report.pages.entries()) {
    const original = join(before, relative(after, paths[index]));
    const lines = await trueLinesOf(
      original,
      before,
      findings.map(({ selector }) => selector),
    );
    for (const [at, { source, elementSource, selector }] of findings.entries()) {
      if (!lines[at]) continue;
      const given = elementSource ?? (source?.file.endsWith('.html') ? source : undefined);
      totals.inFile++;
      if (given) totals[given.line === lines[at] ? 'right' : 'wrong']++;
      if (given && given.line !== lines[at])
        console.error(`Line ${given.line} for ${lines[at]}: ${original} ${selector}`);
    }
    const picture = (side) =>
      index % Math.ceil(length / PICTURES) === 0 && tab.screenshot({ path: join(folder, `${index}-${side}.png`) });
    await open(original, before);
    await picture('before');
    const fixed = findings.filter(({ fix, selector }) => fix?.verified && !selector.includes('>>>'));
    const fixedPaths = await tab.evaluate(
      `${JSON.stringify(fixed.map(({ selector }) => selector))}.map((each) => (${PATH})(document.querySelector(each)))`,
    );
    const old = await violations();
    await open(paths[index], after);
    await picture('after');
    const left = await violations();
    const known = new Set(old.map(({ id, path }) => `${id} ${path}`));
    const mended = new Set(
      fixed.flatMap(({ criteria, rule }, at) =>
        /^(hovered|focused|placeholder)/.test(rule)
          ? []
          : criteria.map((id) => `wcag${id.replaceAll('.', '')} ${fixedPaths[at]}`),
      ),
    );
    const describe = ({ id, html }) => `${relative(after, paths[index])} ${id} ${html.slice(0, 100)}`;
    totals.before += old.length;
    totals.after += left.length;
    totals.added.push(...left.filter(({ id, path }) => !known.has(`${id} ${path}`)).map(describe));
    totals.disputed.push(
      ...left.filter(({ tags, path }) => tags.some((tag) => mended.has(`${tag} ${path}`))).map(describe),
    );
  }

  const [found, left] = [report.pages, rechecked].map((pages) => errorsOf(pages).length);
  console.table({
    [name]: `${length} pages`,
    'right lines': share(totals.right, totals.inFile),
    'wrong lines': totals.wrong,
    'errors removed': share(found - left, found),
    'axe-core’s violations': `${totals.before} → ${totals.after}`,
    'of them new': totals.added.length,
    'of them on a fixed element, for its criterion': totals.disputed.length,
    'time and loads': `${seconds} s, ${loads}`,
  });
  for (const kind of ['added', 'disputed'])
    for (const line of totals[kind].slice(0, 20)) console.log(`${kind}: ${line}`);
  console.log(`The copies, the report and screenshots are in ${folder}.`);
}

try {
  for (const [name, site] of Object.entries(SITES)) if (name.includes(positionals[0] ?? '')) await measure(name, site);
} finally {
  server.close();
  await browser.close();
}
