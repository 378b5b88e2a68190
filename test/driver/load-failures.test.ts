import { generateKeyPairSync, sign } from 'node:crypto';
import { createServer } from 'node:https';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { check } from '../../dist/node.js';
import { messageIn } from '../../src/messages/fields.js';
import { checkedPages, outline } from '../harness/checked.js';
import { expectTranslated } from '../harness/japanese.js';
import { pageOf } from '../harness/markup.js';
import { respond, startServer } from '../harness/server.js';

const HEALTHY = pageOf('<button id="fault"></button>');
const FOUND = ['button-name #fault'];
const OVER_50_MB = pageOf(`<!--${' '.repeat(51 * 2 ** 20)}-->`);

describe('a page that can’t be checked names the cause', () => {
  const reports = checkedPages(() => ({
    'not-found': respond(HEALTHY, {}, { status: 404 }),
    'server-error': respond('', {}, { status: 500 }),
    unauthorized: respond('', { 'www-authenticate': 'Basic' }, { status: 401 }),
    pdf: respond('%PDF-1.7', { 'content-type': 'application/pdf' }),
    json: respond('{}', { 'content-type': 'application/json' }),
    download: respond(HEALTHY, { 'content-disposition': 'attachment' }),
    loop: respond('', { location: '/loop' }, { status: 302 }),
    dropped: (request) => request.socket.destroy(),
    malformed: respond('<html xmlns="http://www.w3.org/1999/xhtml"><p></html>', {
      'content-type': 'application/xhtml+xml',
    }),
    reloading: pageOf('<script>location.reload()</script>'),
    'too-long': respond(OVER_50_MB, { 'content-length': OVER_50_MB.length }),
    'too-long-unzipped': respond(gzipSync(OVER_50_MB), { 'content-encoding': 'gzip' }),
    'too-many': pageOf('<i hidden></i>'.repeat(500_001)),
    'too-many-by-script': pageOf(
      `<div id="box" hidden></div><script>box.innerHTML = '<i></i>'.repeat(500001)</script>`,
    ),
    healthy: HEALTHY,
  }));

  test.for([
    ['not-found', 'HTTP 404'],
    ['server-error', 'HTTP 500'],
    ['unauthorized', 'HTTP 401'],
    ['pdf', 'a PDF'],
    ['json', 'application/json'],
    ['download', 'download'],
    ['loop', 'redirects in a loop'],
    ['dropped', 'closed the connection'],
    ['malformed', 'not well-formed'],
    ['reloading', 'keeps reloading'],
    ['too-long', 'over 50 MB'],
    ['too-long-unzipped', 'over 50 MB'],
    ['too-many', 'more than 500,000 elements'],
    ['too-many-by-script', 'more than 500,000 elements'],
  ])('%s', ([name, cause]) => {
    expect(reports[name]).toMatchObject({ error: expect.stringContaining(cause), findings: [] });
  });

  test('a page that did not load has a code', () => {
    const codes = ['not-found', 'loop', 'dropped', 'pdf'].map((name) => reports[name].errorCode);
    expect(codes).toEqual(['http-404', 'redirect-loop', 'connection-failed', undefined]);
  });

  test('each error has its Japanese', () => {
    expectTranslated(Object.values(reports).map((report) => messageIn(report, 'error')));
  });

  test('and the other pages are still checked', () => expect(outline(reports.healthy)).toEqual(FOUND));
});

describe('a page that runs out of time', () => {
  const reports = checkedPages(
    () => ({
      'endless-script': pageOf('<script>for (;;) {}</script>'),
      'endless-after-load': pageOf('<script>onload = () => setTimeout(() => { for (;;) {} })</script>'),
      silent: () => {},
    }),
    { timeout: 6000 },
  );

  test.for([
    ['endless-script', 'scripts may never end'],
    ['endless-after-load', 'scripts may never end'],
    ['silent', 'the server did not answer'],
  ])('%s', ([name, cause]) => expect(reports[name].error).toContain(cause));
});

describe('a tab that crashes', () => {
  const reports = checkedPages(
    () => ({
      greedy: pageOf('<script>const kept = []; for (;;) kept.push(new Array(2 ** 24).fill(0.5))</script>'),
      healthy: HEALTHY,
    }),
    { concurrency: 1, timeout: 200_000 },
  );

  test('is named, and replaced for the next page', () => {
    expect(reports.greedy.error).toContain('tab crashed');
    expect(outline(reports.healthy)).toEqual(FOUND);
  });
});

/** RFC 5280 §4.1. Node.js can read certificates, but not make them. */
function selfSignedCertificate() {
  const der = (tag, ...parts) => {
    const body = Buffer.concat(parts);
    const { length } = body;
    const size = length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255];
    return Buffer.concat([Buffer.from([tag, ...size]), body]);
  };
  const hex = (digits) => Buffer.from(digits, 'hex');
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const algorithm = der(0x30, hex('06082a8648ce3d040302'));
  const name = der(0x30, der(0x31, der(0x30, hex('0603550403'), der(0x0c, Buffer.from('localhost')))));
  const validity = der(0x30, ...['200101000000Z', '491231000000Z'].map((time) => der(0x17, Buffer.from(time))));
  const key = publicKey.export({ type: 'spki', format: 'der' });
  const content = der(0x30, hex('a003020102020101'), algorithm, name, validity, name, key);
  const certificate = der(0x30, content, algorithm, der(0x03, hex('00'), sign('sha256', content, privateKey)));
  return {
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }),
    cert: `-----BEGIN CERTIFICATE-----\n${certificate.toString('base64')}\n-----END CERTIFICATE-----\n`,
  };
}

test('a connection that fails names the cause', async ({ onTestFinished }) => {
  const secure = await startServer({ '/': HEALTHY }, (handler) => createServer(selfSignedCertificate(), handler));
  const plain = await startServer({ '/': HEALTHY });
  const stopped = await startServer();
  onTestFinished(() => Promise.all([secure.close(), plain.close()]));
  await stopped.close();

  const targets = [stopped.origin, `https://localhost:${secure.port}`, `https://localhost:${plain.port}`, plain.origin];
  const { pages } = await check(targets, { offline: true, probes: 'none' });
  expect(pages.map(outline)).toEqual([
    expect.stringContaining('connection was refused'),
    expect.stringContaining('certificate is not trusted'),
    expect.stringContaining('start the URL with http://'),
    FOUND,
  ]);
});
