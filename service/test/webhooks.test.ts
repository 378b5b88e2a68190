import { expect, onTestFinished, test, vi } from 'vitest';
import { respond } from '../../test/harness/server.js';
import { parseAllowList } from '../src/guard/addresses.js';
import { postWebhook } from '../src/webhooks/posting.js';
import { newSecret, signedHeaders } from '../src/webhooks/signature.js';
import { said } from '../src/wording.js';
import { eventually, hostsOf, isFromCurbcut, receiverWith } from './saved-sites.js';

const body = '{"name":"港"}';

async function post(url, hosts, more) {
  const { signal } = new AbortController();
  const { httpStatus, error } = await postWebhook(url, {
    headers: {},
    body,
    allowed: parseAllowList(hosts),
    signal,
    ...more,
  });
  return error ? said('en', ...error) : httpStatus;
}

test('the docs’ function accepts a signed message, and none that is changed or old', () => {
  const secret = newSecret();
  const headers = signedHeaders(secret, 'one', body);
  expect(isFromCurbcut(secret, headers, body)).toBe(true);
  expect(isFromCurbcut(secret, headers, `${body} `)).toBe(false);
  expect(isFromCurbcut(secret, { ...headers, 'webhook-id': 'two' }, body)).toBe(false);
  expect(isFromCurbcut(newSecret(), headers, body)).toBe(false);
  expect(isFromCurbcut(secret, {}, body)).toBe(false);
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() - 6 * 60_000);
  const old = signedHeaders(secret, 'one', body);
  clock.mockRestore();
  expect(isFromCurbcut(secret, old, body)).toBe(false);
  expect(isFromCurbcut(secret, { ...old, 'webhook-timestamp': headers['webhook-timestamp'] }, body)).toBe(false);
});

test('a redirect is followed only with its body, and only to where the guard allows', async () => {
  const [receiver, inner] = [await receiverWith(), await receiverWith()];
  const redirect = (status, location) => respond('', { location }, { status });
  Object.assign(receiver.routes, {
    '/moved': redirect(308, '/hook'),
    '/inward': redirect(307, inner.url),
    '/login': redirect(302, '/hook'),
    '/loop': redirect(307, '/loop'),
    '/mail': redirect(307, 'mailto:team@example.com'),
  });
  const postTo = (path) => post(receiver.origin + path, hostsOf(receiver));
  expect(await postTo('/moved')).toBe(204);
  expect(await postTo('/inward')).toContain(`127.0.0.1:${inner.port} is not a public address`);
  expect(await post(inner.url, hostsOf(receiver))).toContain('is not a public address');
  for (const path of ['/login', '/loop', '/mail']) expect(await postTo(path)).toContain('was not followed');
  expect(await postTo('/gone')).toBe('The receiver answered with HTTP 404.');
  expect([receiver.messages.map((message) => message.body), inner.requests]).toEqual([[body], []]);
});

test('it connects to the address that was checked, and checks a name again at each attempt', async () => {
  const receiver = await receiverWith();
  const answers = ['127.0.0.1', '127.0.0.2'];
  const resolve = async () => [answers.shift()];
  // No name server knows this name, so the message can only arrive by the guard's answer.
  const postByName = () => post(`http://receiver.invalid:${receiver.port}/hook`, hostsOf(receiver), { resolve });
  expect(await postByName()).toBe(204);
  expect(await postByName()).toContain('is not a public address');
  expect(receiver.messages).toHaveLength(1);
});

test('a receiver that hangs up, or never answers, is a failure with its cause', async () => {
  const receiver = await receiverWith(null);
  receiver.routes['/drop'] = (request) => request.socket.destroy();
  expect(await post(`${receiver.origin}/drop`, hostsOf(receiver))).toContain('could not be reached');
  const timers = vi.spyOn(globalThis, 'setTimeout');
  onTestFinished(() => timers.mockRestore());
  const outcome = post(receiver.url, hostsOf(receiver));
  const [reachTimeLimit] = timers.mock.calls.find(([, delay]) => delay === 10_000);
  await eventually(() => receiver.messages).toHaveLength(1);
  reachTimeLimit();
  expect(await outcome).toBe('The receiver did not answer within 10 seconds.');
});
