import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { check } from '../../dist/node.js';
import { codesOf } from '../harness/checked.js';
import { expectJapanese } from '../harness/japanese.js';
import { sharedBrowser } from '../harness/shared-browser.js';
import { APPS, FAULTS, serveLibraryApps } from './libraries/index.js';

const MINUTES = 60_000;

let apps: Awaited<ReturnType<typeof serveLibraryApps>>;
beforeAll(async () => {
  apps = await serveLibraryApps();
}, 10 * MINUTES);
afterAll(() => apps?.close());

describe.for(APPS)('an app made with %s', (app) => {
  let faulty: Awaited<ReturnType<typeof check>>['pages'][number];
  let clean: typeof faulty;
  beforeAll(async () => {
    const urls = [true, false].map((faults) => apps.url(app, { faults }));
    [faulty, clean] = (await check(urls, { browser: sharedBrowser, offline: true, probes: 'all' })).pages;
  }, 12 * MINUTES);

  test.for(FAULTS.filter((fault) => fault.app === app))('has its $kind found in the $state', ({ name, criterion }) => {
    const found = faulty.findings.filter(
      ({ html, criteria }) => html.includes(`"${name}"`) && criteria.includes(criterion),
    );
    expect(found).toMatchObject([{ outcome: 'failed' }]);
    expectJapanese(found);
  });

  test('has no error, and nothing unseen, without those faults', () => {
    const errors = clean.findings.filter(({ outcome, criteria }) => outcome === 'failed' && criteria.length > 0);
    expect(errors.map(({ rule, html, state }) => [rule, html, state?.name])).toEqual([]);
    expect(codesOf(clean)).toEqual([]);
  });
});
