import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { createServer } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { test } from '../harness/browser.js';
import { eventually, markedIn } from '../harness/marks.js';
import { packedApp } from '../harness/packed-app.js';

describe.each([18, 19])('in a Vite app with React %i', (major) => {
  let app: ReturnType<typeof packedApp>;
  let vite: Awaited<ReturnType<typeof createServer>>;
  beforeAll(async () => {
    app = packedApp(major);
    const include = [
      'curbcut/react',
      'router',
      'react',
      'react/jsx-dev-runtime',
      'react-dom',
      'react-dom/client',
      'react-dom/server',
    ];
    const server = { host: '127.0.0.1', port: 0, watch: null };
    vite = await createServer({
      root: app.folder,
      configFile: false,
      logLevel: 'error',
      server,
      optimizeDeps: { include },
    });
    await vite.listen();
  });
  afterAll(async () => {
    await vite.close();
    app.remove();
  });

  async function show(browser, scene) {
    const page = await browser.newPage();
    const [violations, complaints] = [[], []];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      if (message.text().startsWith('Accessibility Violation')) violations.push(message);
      else if (/warning|error/.test(message.type()) && !message.text().startsWith('Failed to load'))
        complaints.push(message.text());
    });
    onTestFinished(async () => {
      await page.close();
      expect(complaints).toEqual([]);
    });
    await page.goto(`${vite.resolvedUrls.local[0]}?scene=${scene}`);
    return { page, violations };
  }
  const wrappedIn = (page) => page.$$eval('#root span.accessibility-error > *', (all) => all.map(({ id }) => id));

  test('logs each finding once, with its element, its component and its line', async ({ browser }) => {
    const { page, violations } = await show(browser, 'Logged');
    await eventually(() => violations.length).toBe(3);
    const [image, div, button] = violations.map((message) => message.text());
    expect(image).toMatch(
      /^Accessibility Violation: Missing alt text for <img> tag\. Element: <img src="logo.png" alt="" /,
    );
    expect(image).toMatch(/in <Header> at \S*src\/scenes\.jsx:9:/);
    expect(div).toMatch(
      /^Accessibility Violation: Non-interactive element received a click event handler\. Consider using a <button> or <a>\. Element: <div/,
    );
    expect(div).toMatch(/in <Logged> at \S*src\/scenes\.jsx:18:/);
    expect(button).toMatch(
      /^Accessibility Violation: Interactive element \(<button>\) has no accessible name\. Add aria-label or aria-labelledby\. Element: <button/,
    );
    expect(await violations[2].args()[1].evaluate(({ id }) => id)).toBe('nameless');

    await page.click('#counter');
    await page.evaluate(() => document.querySelector('#nameless').setAttribute('aria-label', 'Close'));
    await eventually(() => page.evaluate(() => reports.at(-1))).toEqual([
      'empty-alt-intended Header',
      'click-handler-interactive Logged',
    ]);
    expect(await page.textContent('#counter')).toBe('Clicked 1');
    expect(violations).toHaveLength(3);
  });

  test('points at the app’s use of a library’s component', async ({ browser }) => {
    const { violations } = await show(browser, 'FromLibrary');
    await eventually(() => violations[0]?.text() ?? '').toMatch(/in <FromLibrary> at \S*src\/scenes\.jsx:\d+/);
  });

  test('follows an element as it scrolls, is mended, goes, and comes back in a portal', async ({ browser }) => {
    const { page, violations } = await show(browser, 'Changing');
    await eventually(() => markedIn(page)).toEqual(['photo']);
    expect(await page.locator('#root .accessibility-error').count()).toBe(0);
    await page.evaluate(() => scrollTo(0, 60));
    await page.setViewportSize({ width: 700, height: 500 });
    await eventually(() => markedIn(page)).toEqual(['photo']);
    for (const [state, marked] of [
      ['mended', []],
      ['broken', ['photo']],
      ['gone', []],
      ['portal', ['photo']],
    ]) {
      await page.evaluate((next) => setPhoto(next), state);
      await eventually(() => markedIn(page)).toEqual(marked);
    }
    expect(violations).toHaveLength(1);
  });

  test('reports once from nested checkers, each by its own props', async ({ browser }) => {
    const { page, violations } = await show(browser, 'Nested');
    await eventually(() => violations.length).toBe(2);
    await eventually(() => page.locator('.accessibility-error').count()).toBe(2);
    expect(await page.evaluate(() => reports)).toEqual([['field-name Nested']]);
  });

  test('wraps the children that it can, and marks the others', async ({ browser }) => {
    const { page } = await show(browser, 'Wrapped');
    await eventually(() => wrappedIn(page)).toEqual(['image', 'link', 'mends']);
    expect(await page.locator('span:has(> #image)').getAttribute('style')).toContain('border: 2px solid red');
    await eventually(() => markedIn(page)).toEqual(['inner', 'item']);

    await page.fill('#breaks', 'y');
    await eventually(() => wrappedIn(page)).toEqual(['image', 'link', 'mends', 'late']);
    await page.fill('#breaks', '');
    await eventually(() => page.locator('span > #late').count()).toBe(0);
  });

  test('keeps the focus and the text of a field that is mended or broken by typing', async ({ browser }) => {
    const { page } = await show(browser, 'Wrapped');
    const focused = () => page.evaluate(() => `${document.activeElement.id} ${document.activeElement.value}`);
    await eventually(() => wrappedIn(page)).toContain('mends');
    await page.locator('#mends').pressSequentially('Leeds');
    await eventually(() => wrappedIn(page)).not.toContain('mends');
    expect(await focused()).toBe('mends Leeds');

    await page.locator('#breaks').pressSequentially('x');
    await eventually(() => markedIn(page)).toContain('breaks');
    expect(await focused()).toBe('breaks x');
    expect(await page.inputValue('#mends')).toBe('Leeds');
  });

  test('takes empty children, fragments and Suspense', async ({ browser }) => {
    const { page, violations } = await show(browser, 'Awkward');
    await eventually(() => violations.map((message) => message.text())).toEqual([
      expect.stringContaining('heading is empty'),
    ]);
    expect(await page.textContent('#root')).toBe('Text0OneTwo');
  });

  test('renders only its children on a server, and hydrates', async ({ browser }) => {
    const { page } = await show(browser, 'Hydrated');
    await eventually(() => wrappedIn(page)).toEqual(['image']);
    expect(await page.evaluate(() => served)).toMatch(/<h1>Fares<\/h1><!--\$--><p>Single<\/p><!--\/\$--><img [^>]+>$/);
  });
});

test('after a hot update, the log has the new line and column', async ({ browser }) => {
  const app = packedApp(19);
  onTestFinished(app.remove);
  const file = join(app.folder, 'src/Shop.jsx');
  const shop = [
    'function Logo() {',
    '  return <img src="logo.png" alt="Ferries" />;',
    '}',
    'export function Shop() {',
    '  return (',
    '    <main>',
    '      <h1>Tickets</h1>',
    '      <Logo />',
    '      <button>Buy</button>',
    '    </main>',
    '  );',
    '}',
  ];
  writeFileSync(file, shop.join('\n'));
  writeFileSync(
    join(app.folder, 'src/main.jsx'),
    `import { AccessibilityChecker } from 'curbcut/react';
    import { createRoot } from 'react-dom/client';
    import { Shop } from './Shop.jsx';
    createRoot(document.getElementById('root')).render(<AccessibilityChecker><Shop /></AccessibilityChecker>);`,
  );
  const vite = await createServer({
    root: app.folder,
    configFile: false,
    logLevel: 'error',
    plugins: [react()],
    server: { host: '127.0.0.1', port: 0, watch: null },
    optimizeDeps: { include: ['curbcut/react', 'react-dom/client'] },
  });
  onTestFinished(() => vite.close());
  await vite.listen();
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const logged = [];
  page.on('console', (message) => logged.push(message.text()));
  await page.goto(vite.resolvedUrls.local[0]);
  await page.getByRole('button', { name: 'Buy' }).waitFor();
  await eventually(() => logged).toContain('[vite] connected.');
  await page.evaluate('window.isSameLoad = true');

  async function placeAfter(old, edited, rule) {
    writeFileSync(file, readFileSync(file, 'utf8').replace(old, edited));
    vite.watcher.emit('change', file);
    const entry = () => logged.find((text) => text.includes(rule));
    await eventually(entry).toBeDefined();
    return /Shop\.jsx\S*/.exec(entry())[0];
  }
  const heading = '<h1 id="top" className="wide" lang="en"><b>Day</b> tickets</h1>';
  writeFileSync(file, readFileSync(file, 'utf8').replace('<h1>Tickets</h1>', heading));
  expect(await placeAfter('<button>Buy</button>', '<button />', 'button-name')).toBe('Shop.jsx:9:7');
  const logo = 'const src = "logo.png";\n  return <img src={src} />;';
  expect(await placeAfter('return <img src="logo.png" alt="Ferries" />;', logo, 'image-name')).toBe('Shop.jsx:3:10');
  expect(await page.evaluate('window.isSameLoad')).toBe(true);
});
