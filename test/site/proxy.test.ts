import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { check } from '../../dist/node.js';
import { proxyFor } from '../../src/browser/proxy-fetch.js';
import { Service } from '../../src/providers/service.js';
import { pageWith, quickly, siteWith } from '../harness/site.js';

const online = { ...quickly, offline: false };

beforeEach(() => {
  for (const name of ['http_proxy', 'https_proxy', 'all_proxy', 'no_proxy']) {
    vi.stubEnv(name, '');
    vi.stubEnv(name.toUpperCase(), '');
  }
});
afterEach(() => vi.unstubAllEnvs());

/** It answers for the hosts itself, and opens no tunnel. */
async function proxyWith(answers) {
  const requests = [];
  const server = createServer(({ url, headers }, response) => {
    requests.push([url, headers['proxy-authorization']].join(' ').trim());
    response.writeHead(url in answers ? 200 : 404, { 'content-type': 'text/html' }).end(answers[url]);
  }).on('connect', ({ url }, socket) => {
    requests.push(`CONNECT ${url}`);
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { requests, host: `127.0.0.1:${server.address().port}` };
}

test.each(['http_proxy', 'HTTP_PROXY'])('a sitemap, robots.txt and the pages go through %s', async (name) => {
  const proxy = await proxyWith({
    'http://shop.test/sitemap.xml': '<urlset><url><loc>/a</loc></url><url><loc>/private</loc></url></urlset>',
    'http://shop.test/robots.txt': 'User-agent: *\nDisallow: /private',
    'http://shop.test/a': pageWith('<button></button>'),
  });
  vi.stubEnv(name, `http://${proxy.host}`);
  expect(await check('http://shop.test/sitemap.xml', online)).toMatchObject({
    pages: [{ url: 'http://shop.test/a', findings: [{ rule: 'button-name' }] }],
    skipped: [{ url: 'http://shop.test/private' }],
  });
});

test('HTTPS takes a tunnel, and a refusal is the page’s error', async () => {
  const proxy = await proxyWith({});
  vi.stubEnv('https_proxy', proxy.host);
  const { pages } = await check('https://shop.test/', online);
  expect([proxy.requests, pages[0].error]).toEqual([['CONNECT shop.test:443'], expect.stringContaining('403')]);
});

test('a provider’s request goes through it, with the proxy’s password', async () => {
  const proxy = await proxyWith({ 'http://vision.test/v1/ask': '{ "text": "A ferry" }' });
  vi.stubEnv('http_proxy', `http://ann:sesame@${proxy.host}`);
  const request = { headersFor: () => ({}), body: () => ({}), judge: ({ body }) => ({ value: body }) };
  expect(await new Service('http://vision.test/v1', '/ask', {}).post(request)).toEqual({ text: 'A ferry' });
  expect(proxy.requests).toEqual([`http://vision.test/v1/ask Basic ${btoa('ann:sesame')}`]);
});

test('this computer is reached directly, and a caller’s own fetch stays in force', async () => {
  const [proxy, site] = [await proxyWith({}), await siteWith({ '/': pageWith('') })];
  vi.stubEnv('http_proxy', proxy.host);
  const fetch = async () => new Response(pageWith(''), { headers: { 'content-type': 'text/html' } });
  const reports = [await check(site.origin, online), await check('http://shop.test/', { ...online, fetch })];
  expect([proxy.requests, reports.map(({ pages }) => pages[0].error)]).toEqual([[], [undefined, undefined]]);
});

test.each([
  ['', 'http://shop.test/', true],
  ['', 'https://shop.test/', false],
  ['', 'http://app.localhost:3000/', false],
  ['', 'http://[::1]/', false],
  ['*', 'http://shop.test/', false],
  ['other.test, shop.test', 'http://www.shop.test/', false],
  ['.shop.test', 'http://shop.test/', false],
  ['shop.test', 'http://workshop.test/', true],
  ['shop.test:8080', 'http://shop.test:8080/', false],
  ['shop.test:8080', 'http://shop.test/', true],
  ['192.0.2.0/25', 'http://192.0.2.7/', false],
  ['192.0.2.0/25', 'http://192.0.2.200/', true],
])('with NO_PROXY=%s, that %s takes http_proxy is %s', (exempt, address, isProxied) => {
  vi.stubEnv('http_proxy', 'proxy.test:3128');
  vi.stubEnv('NO_PROXY', exempt);
  expect(proxyFor(new URL(address))).toBe(isProxied ? 'http://proxy.test:3128' : undefined);
});
