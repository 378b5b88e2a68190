import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterEach, describe, expect, vi } from 'vitest';
import { check } from '../../dist/node.js';
import { checkPage } from '../../dist/playwright.js';
import { test } from '../../test/harness/browser.js';
import { folderWith } from '../../test/harness/files.js';
import { launchBrowser } from './launch.js';

const TOO_OLD = 'The browser is version 130, and Curbcut needs 131 or later.';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

describe.skipIf(process.platform !== 'linux')('an old program', () => {
  /** Installs stand-ins for an old Chrome and for a Chromium that is just new enough. */
  function install() {
    const folder = folderWith({ 'google-chrome-stable': '', chromium: '' });
    const [old, recent] = ['google-chrome-stable', 'chromium'].map((name) => join(folder, name));
    for (const path of [old, recent]) chmodSync(path, 0o755);
    vi.stubEnv('PATH', folder);
    vi.stubEnv('CURBCUT_BROWSER_PATH', '');
    const closed = [];
    vi.spyOn(chromium, 'launch').mockImplementation(async ({ executablePath }) => ({
      version: () => (executablePath === old ? '130.0.6723.116' : '131.0.6778.85'),
      close: async () => closed.push(executablePath),
    }));
    return { old, closed };
  }

  test('is passed over for the next that is installed', async () => {
    const { old, closed } = install();
    const say = vi.fn();
    expect((await launchBrowser({ say })).version()).toBe('131.0.6778.85');
    expect(say.mock.calls).toEqual([[`${old} is too old, so it is passed over. ${TOO_OLD}`]]);
    expect(closed).toEqual([old]);
  });

  test('is refused if it is named', async () => {
    const { old, closed } = install();
    await expect(launchBrowser({ browserPath: old, say() {} })).rejects.toThrow(`${old} is too old. ${TOO_OLD}`);
    expect(closed).toEqual([old]);
  });
});

test('an old browser of the caller’s own is refused', async ({ browser, open }) => {
  const page = await open('<p>Text</p>');
  vi.spyOn(browser, 'version').mockReturnValue('130.0.6723.116');
  await expect(checkPage(page)).rejects.toThrow(TOO_OLD);
  await expect(check(folderWith({ 'a.html': '<p>Text' }), { browser: async () => browser })).rejects.toThrow(TOO_OLD);
});

test('the engine in an old browser takes a closed <details> for closed', async ({ open }) => {
  const page = await open(`<details><summary>More</summary><button></button></details>
    <script>
      const [supports, styleOf] = [CSS.supports, getComputedStyle];
      CSS.supports = (...query) => !query[0].includes('details-content') && supports(...query);
      getComputedStyle = (element, pseudo) => styleOf(element, pseudo === '::details-content' ? null : pseudo);
    </script>`);
  const { findings } = await page.evaluate(() => curbcut.audit(document, { rules: ['button-name'] }));
  expect(findings).toEqual([]);
});
