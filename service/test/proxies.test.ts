import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { clientOf } from '../src/http/access.js';
import { settingsFrom } from '../src/settings.js';

const Fastify = createRequire(resolve('service/package.json'))('fastify');

// The requests are injected, so none of these addresses is reached.
test.each([
  ['', '10.0.0.1', '192.0.2.7', '10.0.0.1'],
  ['0', '10.0.0.1', '192.0.2.7', '10.0.0.1'],
  ['1', '10.0.0.1', '192.0.2.1, 192.0.2.7', '192.0.2.7'],
  ['2', '10.0.0.1', '192.0.2.1, 192.0.2.7:4711, 10.0.0.2', '192.0.2.7'],
  ['10.0.0.1', '::ffff:10.0.0.1', '192.0.2.1, 192.0.2.7', '192.0.2.7'],
  ['10.0.0.1', '192.0.2.9', '192.0.2.7', '192.0.2.9'],
  ['10.0.0.0/8, ::1', '::1', '192.0.2.1, 192.0.2.7:80, 10.2.3.4:5000', '192.0.2.7'],
  ['10.0.0.1', '10.0.0.1', '[2001:db8::7]:4711', '2001:db8::'],
  ['10.0.0.1', '10.0.0.1', '2001:db8::7', '2001:db8::'],
])(
  'with TRUSTED_PROXIES=%s, a request from %s for %s is counted as %s',
  async (TRUSTED_PROXIES, peer, chain, client) => {
    const app = Fastify({ trustProxy: settingsFrom({ TRUSTED_PROXIES }).trustedProxies }).get('/', async (request) =>
      clientOf(request),
    );
    const { body } = await app.inject({ url: '/', remoteAddress: peer, headers: { 'x-forwarded-for': chain } });
    expect(body).toBe(client);
  },
);

test.each(['11', '-1', 'proxy.test', '10.0.0.0/40', '1, 10.0.0.1'])('TRUSTED_PROXIES=%s is refused', (value) =>
  expect(() => settingsFrom({ TRUSTED_PROXIES: value })).toThrow('TRUSTED_PROXIES is not valid'),
);
