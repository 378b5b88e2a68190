import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, conformance, fix, formatReport } from '../../dist/node.js';
import { folderWith } from '../harness/files.js';
import { respond } from '../harness/server.js';
import { inBrowser, pageWith, pathsOf, quickly, siteWith } from '../harness/site.js';

const [OLD, NEW] = ['old-4f9a1c77d2e8', 'new-b60a13e5f7c9d'];
const echoing = (markupOf) => (request, response) =>
  respond(markupOf(new URL(request.url, 'http://localhost').searchParams.get('token')))(request, response);

test.each([inBrowser, quickly])(
  'with the $driver driver, no token of an address is written anywhere',
  async (driver) => {
    const long = `${'x'.repeat(150)}SECRET`;
    const site = await siteWith({
      '/': echoing((token) =>
        pageWith(
          `<a href="/next?access_token=SECRET1"></a> <a href="/go">Go</a> <a href="/gone?api_key=SECRET2">Gone</a>
        <a href="/logout?token=SECRET3">Leave</a> <button value="${token}"></button>
        <a href="/next?token=${long}">Next</a><button></button><p style="color: #aaa">Tides</p>`,
          '<link rel="stylesheet" href="/missing.css?token=SECRET4">',
        ),
      ),
      '/next': pageWith('<button></button><img src="a.png?token=SECRET5" alt="a.png" width="40" height="40">'),
      '/go': respond('', { location: '/last?auth_token=SECRET6' }, { status: 302 }),
      '/last': pageWith('<button></button>'),
    });
    const folder = folderWith();
    const [baseline, answers] = [join(folder, 'baseline.json'), join(folder, 'answers.json')];
    const said = [];
    const options = {
      ...driver,
      rules: undefined,
      crawl: true,
      onMessage: (message) => said.push(message),
      onProgress: (progress) => said.push(progress),
    };
    const target = `${site.origin}/?token=SECRET-0123456789#id_token=SECRET7`;
    const report = await check(target, { ...options, patch: true, answers, updateAnswers: true });
    await check(target, { ...options, baseline, updateBaseline: true });
    expect(site.requests).toContain('/next?access_token=SECRET1');
    expect(pathsOf(report.pages)).toContain('/?token=***#id_token=***');
    const formats = ['pretty', 'json', 'sarif', 'junit', 'markdown', 'csv', 'earl', 'html'];
    const written = await Promise.all(formats.map((format) => formatReport(report, format)));
    for (const text of [
      ...written,
      JSON.stringify(said),
      readFileSync(baseline, 'utf8'),
      readFileSync(answers, 'utf8'),
    ])
      expect(text.match(/.{0,40}SECRET.{0,10}/g)).toBeNull();
  },
);

test('nor in a fix’s patch or an answer on conformance', async () => {
  const site = await siteWith({
    '/': echoing((token) => pageWith(`<p style="color: #aaa">Tides</p> <a href="/a?token=${token}">Fares</a>`)),
  });
  const target = `${site.origin}/?token=${OLD}`;
  const fixed = await fix(target, { ...inBrowser, rules: ['text-contrast'], dryRun: true, suggestions: true });
  const answer = await conformance(target, { criterion: '1.4.3', offline: true });
  expect([fixed.patch, answer.url]).toEqual([expect.stringContaining('token=***'), `${site.origin}/?token=***`]);
  expect(JSON.stringify([fixed, answer])).not.toContain(OLD);
});

test.each([OLD, NEW])('a baseline of the first release matches with the token %s, and loses its own', async (token) => {
  const entries = [
    { rule: 'button-name', fingerprint: '8d61ea0620552506', html: '<button></button>' },
    { rule: 'link-name', fingerprint: '4ba3214438af9422', html: `<a href="/next?token=${OLD}"></a>` },
  ];
  const baseline = join(folderWith(), 'baseline.json');
  writeFileSync(baseline, JSON.stringify({ formatVersion: 1, pages: { [`/a?token=${OLD}`]: entries } }));
  const site = await siteWith({
    '/a': echoing((own) => pageWith(`<button></button><a href="/next?token=${own}"></a>`)),
  });
  const options = { ...quickly, rules: ['button-name', 'link-name'], baseline };
  const target = `${site.origin}/a?token=${token}`;
  expect((await check(target, options)).baseline).toEqual({ known: 2, mended: [] });
  await check(target, { ...options, updateBaseline: true });
  expect(readFileSync(baseline, 'utf8')).not.toMatch(/old-|new-/);
  expect((await check(target, options)).baseline).toEqual({ known: 2, mended: [] });
});

test('pages that differ only in a token keep each other’s entries', async () => {
  const site = await siteWith({ '/': echoing((token) => pageWith(token === OLD ? '<button></button>' : '<img>')) });
  const options = { ...quickly, baseline: join(folderWith(), 'baseline.json') };
  const targets = [OLD, NEW].map((token) => `${site.origin}/?token=${token}`);
  await check(targets, { ...options, updateBaseline: true });
  expect((await check(targets, options)).baseline).toEqual({ known: 2, mended: [] });
});

test.each([OLD, NEW])('an answer that holds a token settles its question with %s', async (token) => {
  const site = await siteWith({ '/': echoing((own) => pageWith(`<video src="/a?token=${own}" controls></video>`)) });
  const answers = join(folderWith(), 'answers.json');
  const options = { ...quickly, rules: ['video-captions'], answers, updateAnswers: true };
  await check(`${site.origin}/?token=${OLD}`, options);
  const [question] = JSON.parse(readFileSync(answers, 'utf8').replaceAll('***', OLD)).answers;
  const answer = { ...question, page: `/?token=${OLD}`, outcome: 'passed' };
  writeFileSync(answers, JSON.stringify({ formatVersion: 1, answers: [answer] }));
  expect((await check(`${site.origin}/?token=${token}`, options)).pages).toMatchObject([{ findings: [], answered: 1 }]);
});

test('a token that a storage state keeps in IndexedDB, or within JSON, is masked', async () => {
  const tokens = ['plain-0123456789', 'nested-0123456789', 'encoded-without-digits', 'json-0123456789'];
  const site = await siteWith({
    '/': pageWith([...tokens, 'notifications'].map((token) => `<button value="${token}"></button>`).join('')),
  });
  const records = [
    { key: 'a', value: tokens[0] },
    { value: { user: { stsTokenManager: { accessToken: tokens[1] }, tab: 'notifications' } } },
    { key: 'c', valueEncoded: { o: [{ k: 'refreshToken', v: tokens[2] }], id: 1 } },
  ];
  const origin = {
    origin: site.origin,
    localStorage: [{ name: 'user', value: JSON.stringify({ access: tokens[3] }) }],
    indexedDB: [{ name: 'app', version: 1, stores: [{ name: 'items', autoIncrement: true, indexes: [], records }] }],
  };
  const { pages } = await check(site.origin, { ...quickly, storageState: { cookies: [], origins: [origin] } });
  expect(pages[0].findings.map(({ html }) => /"(.*)"/.exec(html)[1])).toEqual([
    ...tokens.map(() => '***'),
    'notifications',
  ]);
});

test('with a header, another origin gets no more of the Referer than a browser gives it', async () => {
  const referers = {};
  const noting = (name, route) => (request, response) => {
    referers[name] = request.headers.referer;
    route(request, response);
  };
  const other = await siteWith({ '/a.css': noting('other', respond('', { 'content-type': 'text/css' })) });
  const site = await siteWith({
    '/private': pageWith('', '<link rel="stylesheet" href="/a.css">'),
    '/a.css': noting('own', respond('', { location: `${other.origin}/a.css` }, { status: 302 })),
  });
  await check(`${site.origin}/private?id=7`, { ...inBrowser, headers: { 'X-Token': OLD } });
  expect(referers).toEqual({ own: `${site.origin}/private?id=7`, other: `${site.origin}/` });
});
