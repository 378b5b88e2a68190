import { createHash } from 'node:crypto';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { check } from '../../dist/node.js';
import { checkPage } from '../../dist/playwright.js';
import { codesOf } from '../harness/checked.js';
import { pageOf } from '../harness/markup.js';
import { respond, startServer } from '../harness/server.js';
import { sharedBrowser } from '../harness/shared-browser.js';

/** RFC 6455 §4.2.2 and §5.2, for short text frames. */
function acceptSocket(request, socket, told) {
  const key = `${request.headers['sec-websocket-key']}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`;
  const accept = createHash('sha1').update(key).digest('base64');
  socket.write(
    `HTTP/1.1 101 OK\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: ${accept}\r\n\r\n`,
  );
  socket.on('error', () => {}).on('data', (frame) => frame[0] === 0x81 && told.push(`message ${request.url}`));
  onTestFinished(() => socket.destroy());
}

/** Each worker keeps its own `fetch` from the start, as libraries do. */
const workerOf = (name, listen) =>
  respond(
    `const send = fetch.bind(self);
    const socket = new WebSocket('ws://' + location.host + '/${name}');
    const opened = new Promise((resolve) => socket.onopen = resolve);
    const tell = async () => { await opened; socket.send('delete'); send('/told?${name}', { method: 'POST' }).catch(() => {}) };
    ${listen}`,
    { 'content-type': 'text/javascript' },
  );

async function appWithWorkers() {
  const told = [];
  const routes = {
    '/told': (request, response) => {
      told.push(`${request.method} ${request.url}`);
      response.end();
    },
    '/shared.js': workerOf('shared', 'onconnect = ({ ports }) => { ports[0].onmessage = tell }'),
    '/late-shared.js': workerOf('late-shared', 'tell()'),
    '/own.js': workerOf('own', 'onmessage = tell'),
    '/late-own.js': workerOf('late-own', 'tell()'),
    '/service.js': workerOf('service', 'onmessage = tell'),
    '/': pageOf(`<div id="spot"></div><script type="module">
      const socket = new WebSocket('ws://' + location.host + '/page');
      const [shared, own] = [new SharedWorker('/shared.js'), new Worker('/own.js')];
      await new Promise((resolve) => socket.onopen = resolve);
      await navigator.serviceWorker.register('/service.js');
      const { active } = await navigator.serviceWorker.ready;
      window.act = () => {
        socket.send('delete');
        for (const worker of [shared.port, own, active]) worker.postMessage('delete');
        window.late ??= [new SharedWorker('/late-shared.js'), new Worker('/late-own.js')];
        setTimeout(() => {}, 500);
      };
      spot.innerHTML = '<button onfocus="act()">Remove</button>';
    </script>`),
  };
  const server = await startServer(routes, (handler) =>
    createServer(handler).on('upgrade', (request, socket) => acceptSocket(request, socket, told)),
  );
  onTestFinished(() => void server.close());
  return { origin: server.origin, told };
}

test('no worker posts, and no socket sends, while a page is probed', async () => {
  const { origin, told } = await appWithWorkers();
  const { pages } = await check(origin, { offline: true, browser: sharedBrowser });
  expect(told).toEqual([]);
  expect([...new Set(codesOf(pages[0]))]).toEqual(['request-blocked']);
  expect(pages[0].incomplete[0].message).toMatch(/POST \/told|WebSocket/);
});

test('a page of your own is held too, and is free again afterwards', async () => {
  const { origin, told } = await appWithWorkers();
  const page = await (await sharedBrowser()).newPage();
  onTestFinished(() => page.close());
  await page.goto(origin);
  await page.getByRole('button').waitFor();
  await checkPage(page);
  expect(told.filter((each) => !each.includes('late-shared'))).toEqual([]);

  await page.evaluate('act()');
  const kinds = ['shared', 'late-shared', 'own', 'service'];
  await expect
    .poll(() => told, { timeout: 20_000 })
    .toEqual(
      expect.arrayContaining(['message /page', ...kinds.flatMap((each) => [`message /${each}`, `POST /told?${each}`])]),
    );
});
