import { request } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { siteWith } from '../../test/harness/site.js';
import { isPublicAddress, mayConnect, parseAllowList } from '../src/guard/addresses.js';
import { Guard } from '../src/guard/guard.js';
import { settingsFrom } from '../src/settings.js';

describe('the classification of addresses', () => {
  const notPublic = `0.0.0.0 0.1.2.3 10.1.2.3 100.64.0.1 127.0.0.1 127.9.9.9 169.254.169.254 168.63.129.16 172.16.0.1 172.31.255.255 192.0.0.8
    192.0.2.1 192.168.1.1 198.18.0.1 203.0.113.1 224.0.0.1 240.0.0.1 255.255.255.255 2130706433 0x7f.1 :: ::1 ::127.0.0.1 ::ffff:10.0.0.1
    ::ffff:7f00:1 64:ff9b::a00:1 2002:a00:1::1 2001::1 2001:db8::1 fc00::1 fd00:ec2::254 fe80::1%eth0 fec0::1 ff02::1 example.com`;
  test.each(notPublic.split(/\s+/))('%s is not public', (address) => expect(isPublicAddress(address)).toBe(false));
  test.each(['1.2.3.4', '100.128.0.1', '172.32.0.1', '::ffff:1.2.3.4', '2a01::1'])('%s is public', (address) =>
    expect(isPublicAddress(address)).toBe(true),
  );

  test.each([
    ['127.0.0.1', '127.0.0.1', 8080, true],
    ['localhost', '127.0.0.1', 8080, true],
    ['127.0.0.1', '127.0.0.1', 8081, false],
    ['wiki.corp.test', '192.168.0.1', 443, true],
    ['evilcorp.test', '192.168.0.1', 443, false],
    ['any.test', '10.1.0.9', 80, true],
    ['any.test', '10.2.0.9', 80, false],
    ['::1', '::1', 81, true],
  ])('with an allow list, %s at %s:%i gives %s', (host, address, port, expected) => {
    expect(mayConnect(host, address, port, parseAllowList('127.0.0.1:8080, *.Corp.test 10.1.0.0/16,[::1]:81'))).toBe(
      expected,
    );
  });
});

test('a name that resolves differently the second time leads nowhere else', async () => {
  const site = await siteWith({ '/': 'Reached' });
  const answers = ['127.0.0.1', '127.0.0.2', '127.0.0.2'];
  const guard = await new Guard(
    parseAllowList(`127.0.0.1:${site.port}`),
    () => {},
    async () => [answers.shift()],
  ).start();
  onTestFinished(() => guard.close());
  const path = `http://turning.localhost:${site.port}/`;
  const status = () =>
    new Promise((resolve) => request(guard.url, { path }, (response) => resolve(response.resume().statusCode)).end());
  expect([await status(), await status()]).toEqual([200, 403]);
  await expect(guard.fetch(new URL(path))).rejects.toThrow();
  expect([site.requests.length, answers.length, guard.refusal.code]).toEqual([1, 0, 'ADDRESS_NOT_ALLOWED']);
});

test.each([
  [{ HOST: '0.0.0.0' }, 'set ACCESS_TOKEN, or PUBLIC_MODE'],
  [{ ACCESS_TOKEN: 'short' }, 'at least 16'],
  [{ ROLE: 'worker' }, 'needs DATABASE_URL'],
  [{ PORT: 'eighty' }, 'PORT must be a whole number'],
  [{ ALLOW_HOSTS: 'http://wiki/' }, 'ALLOW_HOSTS is not valid'],
])('the settings %j are refused', (env, message) => expect(() => settingsFrom(env)).toThrow(message));
