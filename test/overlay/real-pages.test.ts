import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lookup } from 'mrmime';
import { beforeAll, describe, expect, onTestFinished } from 'vitest';
import { adminLte, sbAdmin } from '../../bench/pages.js';
import { installedBrowsers } from '../../src/browser/installed.js';
import { pinnedBrowser } from '../../src/browser/pinned.js';
import { built, test } from '../harness/browser.js';
import { boxesIn, readableMessages } from '../harness/debug-tags.js';
import { folderWith } from '../harness/files.js';
import { CLIPBOARD, copiedAssertion, openInspector, panelOf, pick } from '../harness/overlay.js';
import { linkPackages } from '../harness/packed-app.js';
import { respond } from '../harness/server.js';
import { siteWith } from '../harness/site.js';

const MINUTES = 60_000;
const folders = {};
beforeAll(() => {
  Object.assign(folders, { AdminLTE: adminLte(), 'SB Admin': sbAdmin() });
}, 10 * MINUTES);

/** Serves a template. Its pages get `extra`, and lose their links to fonts on other hosts. */
async function addressOf(template, file, extra = '') {
  const routeOf = (path) => {
    if (path === '/overlay.js') return respond(built('overlay.iife.js'), { 'content-type': 'text/javascript' });
    const content = readFileSync(join(folders[template], path));
    if (!path.endsWith('.html')) return respond(content, { 'content-type': lookup(path) ?? 'text/plain' });
    return String(content)
      .replace(/<link\s[^>]*https:[^>]*>/g, '')
      .replace('</body>', `${extra}</body>`);
  };
  const routes = new Proxy(
    {},
    {
      get(_, path) {
        try {
          return routeOf(path.replace(/\?.*/, ''));
        } catch {
          return undefined;
        }
      },
    },
  );
  return `${(await siteWith(routes)).origin}/${file}`;
}

async function pageAt(browser, address, options) {
  const page = await browser.newPage(options);
  onTestFinished(() => page.close());
  await page.goto(address);
  return page;
}

/** The titles and errors of the specs that fail, and the number that pass. */
async function inPlaywrightTest(spec) {
  const [installed] = installedBrowsers();
  const { executablePath, env } = installed ? { executablePath: installed } : await pinnedBrowser(console.error);
  const args = ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
  const cwd = folderWith({
    'picked.spec.js': spec,
    'playwright.config.js': `module.exports = ${JSON.stringify({ timeout: 4 * MINUTES, use: { launchOptions: { executablePath, args } } })}`,
  });
  linkPackages(cwd, ['@playwright/test']);
  const command = ['node_modules/@playwright/test/cli.js', 'test', '--reporter=json'];
  const stdout = await new Promise((resolve) => {
    execFile(process.execPath, command, { cwd, env: { ...process.env, ...env } }, (_, output) => resolve(output));
  });
  const { status, errors } = JSON.parse(stdout).suites[0].specs[0].tests[0].results[0];
  return { status, errors: errors.map(({ message }) => message) };
}

/** What to click, and how the template must start. */
const PICKS = [
  [
    'AdminLTE',
    'pages/forms/general.html',
    {
      '[data-widget=pushmenu] i': 'button',
      '.brand-image': 'link',
      '.nav-sidebar .nav-icon': 'link',
      h1: 'heading',
      '.breadcrumb-item.active': 'listitem',
      '#exampleInputEmail1': 'textbox',
      '#exampleInputPassword1': 'textbox',
      '#exampleInputFile': 'button',
      '#exampleCheck1': 'checkbox "Check me out"\n',
      '.form-check-input[type=checkbox][checked]': 'checkbox [checked]',
      '.form-check-input[type=radio]:not([checked])': 'radio\n',
      '.form-check-input[type=radio][checked]': 'radio [checked]',
      '[for=customCheckbox2]': 'checkbox "Custom Checkbox checked" [checked]',
      '[for=customSwitch1]': 'checkbox',
      '#customRange1': 'slider',
      'textarea[disabled]': 'textbox',
      'select.form-control': 'combobox',
      'select[multiple] option': 'option',
      '.card-footer button': 'button "Submit"',
      '.input-group-text': 'text',
      'h4 ~ p code': 'code',
      '.main-footer strong a': 'link',
    },
  ],
  [
    'SB Admin',
    'index.html',
    {
      '.sidebar-brand-text': 'link "\\u{f59c} SB Admin 2"',
      '#sidebarToggle': 'button',
      '.navbar-search button i': 'button',
      '.navbar-search input': 'textbox',
      '#alertsDropdown .badge': 'button',
      '#userDropdown img': 'button',
      '.text-uppercase': 'text: Earnings (Monthly)',
      '.fa-calendar': 'text: Earnings (Monthly)',
      '#myAreaChart': 'heading "Earnings Overview"',
      '.progress-bar': 'progressbar',
      'h4.small': 'heading',
      '.img-fluid': 'img',
      '.card-body > p:last-child': 'paragraph',
    },
  ],
  [
    'SB Admin',
    'tables.html',
    {
      'thead th': "'columnheader",
      'tbody td': 'gridcell',
      '.dataTables_length select': 'combobox',
      '.dataTables_filter input': 'searchbox',
      // It takes no pointer, so the click goes to what is around it.
      '.page-item.disabled a': 'listitem',
    },
  ],
];
const OVERLAY = '<script src="/overlay.js"></script>';

for (const [template, file, picks] of PICKS) {
  test(`each assertion copied from ${template}’s ${file} passes in Playwright Test`, { timeout: 8 * MINUTES }, async ({
    browser,
  }) => {
    const address = await addressOf(template, file, OVERLAY);
    const page = await pageAt(browser, address, CLIPBOARD);
    await openInspector(page);
    const assertions = [await copiedAssertion(page)];
    for (const [selector, start] of Object.entries(picks)) {
      await pick(page, page.locator(`body ${selector}`).filter({ visible: true }).first());
      assertions.push(await copiedAssertion(page));
      expect.soft(assertions.at(-1), selector).toContain(`\`\n  - ${start}`);
    }
    await page.close();
    const all = assertions.join('\n').replaceAll('await expect(', 'await expect.soft(');
    const spec = `const { test, expect } = require('@playwright/test');
      test('with the panel closed, and with each of its tabs', async ({ page }) => {
        await page.goto('${address}');
        const panel = page.getByRole('region', { name: 'Curbcut' });
        await panel.waitFor();\n${all}
        await panel.getByRole('button').click();\n${all}
        await panel.getByRole('tab', { name: 'Accessibility' }).click();\n${all}
      });`;
    expect(await inPlaywrightTest(spec)).toEqual({ status: 'passed', errors: [] });
  });
}

test('the panel takes typing while a Bootstrap modal holds focus', async ({ browser }) => {
  const page = await pageAt(browser, await addressOf('SB Admin', 'blank.html', OVERLAY));
  await page.click('#userDropdown');
  await page.getByRole('link', { name: 'Logout' }).click();
  await page.locator('#logoutModal:focus').waitFor();
  await openInspector(page);
  await page.getByText('Try a template').click();
  await page.getByLabel('A template in YAML').click();
  await page.keyboard.type('- heading "Ready to Leave?"');
  expect(await page.getByLabel('A template in YAML').inputValue()).toBe('- heading "Ready to Leave?"');
  await panelOf(page).getByText('It matches.').waitFor();
});

describe.each([1280, 375])('debug.css, %i pixels wide,', (width) => {
  const offenders = [
    [
      'AdminLTE',
      'pages/widgets.html',
      {
        '[data-widget=fullscreen]': 'W0011',
        '.small-box-footer': 'W0011',
        '.btn-tool': 'W0024',
        '.direct-chat input': 'W0020',
      },
    ],
    [
      'SB Admin',
      'index.html',
      {
        '#userDropdown': 'W0011',
        '.sidebar-divider': 'E0011',
        '.card .dropdown-toggle': 'W0011',
      },
    ],
  ];
  for (const [template, file, codes] of offenders) {
    test(`moves no box of ${template}, and its messages can be read`, async ({ browser }) => {
      const still = '<style>* { animation: none !important; transition: none !important }</style>';
      const page = await pageAt(browser, await addressOf(template, file, still), { viewport: { width, height: 720 } });
      await page.evaluate(() => document.fonts.ready);
      // One of AdminLTE's cards shows a spinner until its request has been answered.
      await page.waitForLoadState('networkidle');
      const before = await boxesIn(page);
      await page.addStyleTag({ content: built('css/debug.css') });
      expect(await boxesIn(page)).toEqual(before);
      for (const [selector, code] of Object.entries(codes)) {
        const offender = page.locator(selector).filter({ visible: true }).first();
        await offender.evaluate((element) => element.scrollIntoView({ block: 'center', behavior: 'instant' }));
        const { x, y, width, height } = await offender.evaluate((element) => element.getBoundingClientRect().toJSON());
        // A rule is too thin to point at, and its tag stands just above it.
        await (height <= 2 ? page.mouse.move(x + 10, y - 6) : page.mouse.move(x + width / 2, y + height / 2));
        await expect.poll(() => readableMessages(page), { message: selector, timeout: 10_000 }).toContain(`${code}: `);
      }
    });
  }
});
