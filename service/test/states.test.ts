import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../dist/node.js';
import { checkPage } from '../../dist/playwright.js';
import { folderWith } from '../../test/harness/files.js';
import { pageWith, siteWith } from '../../test/harness/site.js';
import { started } from './storages.js';

const PAGE = pageWith(`<button aria-expanded="false" aria-controls="fares" style="min-height: 2rem"
  onclick="fares.hidden = !fares.hidden; this.ariaExpanded = !fares.hidden">Show &lt;fares&gt;</button>
<div id="fares" hidden><p>Single fares</p><input></div>`);

const EXPLORE = 'mutation ($url: String!) { createDiagnosis(url: $url, exploreStates: true) { id } }';
const STATE = 'name instructions viewport { width } steps { action role name }';

test('states are explored only where that is allowed, and their steps are shown', { timeout: 300_000 }, async () => {
  const site = await siteWith({ '/': PAGE });
  const settings = { DATA_DIR: folderWith(), ALLOW_HOSTS: `127.0.0.1:${site.port}` };
  const usual = await started(settings);
  expect(await usual.ask('{ stats { allowsStates } }')).toEqual({ stats: { allowsStates: false } });
  await expect(usual.ask(EXPLORE, { url: site.origin })).rejects.toThrow(/STATES_NOT_ALLOWED.*ALLOW_STATES=true/);
  const plain = await usual.watch(await usual.create(site.origin), 'exploresStates stateCount errorCount');
  expect(plain.at(-1)).toEqual({ exploresStates: false, stateCount: 0, errorCount: 0 });
  await usual.stop();

  const service = await started({ ...settings, ALLOW_STATES: 'true' });
  const browser = await launchBrowser({ offline: true, say() {} });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ locale: 'en-GB' });
  page.setDefaultTimeout(180_000);
  const faultsOfScreen = async () =>
    (await checkPage(page, { probes: 'none' })).findings.filter(({ outcome }) => outcome === 'failed');
  await page.goto(service.url);
  await page.getByLabel('Web address').fill(site.origin);
  await page.getByText('Also open menus, dialogs and tabs').click();
  expect(await faultsOfScreen()).toEqual([]);
  await page.getByRole('button', { name: 'Check it' }).click();
  const steps = page.locator('.cause', { hasText: '<input>' }).locator('.instructions li');
  await steps.first().waitFor();
  const click = 'Click the button "Show <fares>"';
  expect(await steps.allInnerTexts()).toEqual([`Open 127.0.0.1:${site.port}`, click]);
  await page.locator('summary', { hasText: 'Further states that were checked' }).waitFor();
  expect(await faultsOfScreen()).toEqual([]);

  const id = page.url().split('/').at(-1);
  const fields = `exploresStates stateCount newCount pages { nodes { states { ${STATE} } } }
    findings(kind: ERROR) { nodes { rule { id } state { ${STATE} } } }`;
  const { pages, findings, ...diagnosis } = await service.read(id, fields);
  const state = {
    name: click,
    instructions: [click],
    viewport: null,
    steps: [{ action: 'click', role: 'button', name: 'Show <fares>' }],
  };
  expect(findings.nodes).toContainEqual({ rule: { id: 'field-name' }, state });
  expect(pages.nodes[0].states).toContainEqual(state);
  // It is not compared with the run that explored nothing.
  expect(diagnosis).toEqual({ exploresStates: true, stateCount: pages.nodes[0].states.length, newCount: null });

  await page.goto(`${page.url()}?lang=ja`);
  await steps.first().waitFor();
  expect(await steps.allInnerTexts()).toEqual([
    `127.0.0.1:${site.port} を開く`,
    expect.stringMatching(/Show <fares>.*クリック/),
  ]);
});
