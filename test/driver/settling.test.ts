import { expect, test } from 'vitest';
import { checkedPages, outline } from '../harness/checked.js';
import { pageOf } from '../harness/markup.js';
import { respond } from '../harness/server.js';

const FAULT = '<button id="fault"></button>';
const FOUND = ['button-name #fault'];
const RENDER = `document.querySelector('main').insertAdjacentHTML('beforeend', '${FAULT}')`;
const LIMIT = `let isLate; const limit = setTimeout(() => isLate = true, 2000); const inTime = () => { clearTimeout(limit); isLate || ${RENDER} }`;
const running = (script, body = '') => pageOf(`${body}<script>${script}</script>`);

const reports = checkedPages(() => ({
  'slow.json': respond('{}', { 'content-type': 'application/json' }, { delay: 600 }),
  'quick.json': respond('{}', { 'content-type': 'application/json' }),
  'slow.js': respond(RENDER, { 'content-type': 'text/javascript' }, { delay: 600 }),
  'slow.css': respond('p { color: #000 !important }', { 'content-type': 'text/css' }, { delay: 600 }),
  'silent.json': () => {},
  'stream.events': (_, response) => response.writeHead(200, { 'content-type': 'text/event-stream' }).write(':\n\n'),
  'other.html': pageOf('<img id="elsewhere">'),

  timer: running(`setTimeout(() => ${RENDER}, 700)`),
  'timers-in-order': running(`
    let log = '';
    const note = (letter) => { log += letter };
    const dropped = setTimeout(note, 1200, 'x');
    setTimeout(note, 900, 'b');
    setTimeout(() => { note('a'); clearTimeout(dropped) }, 500);
    setTimeout(() => log === 'ab' && ${RENDER}, 1600)`),
  'timer-that-reads-the-clock': running(`
    const end = Date.now() + 900;
    (function wait() { Date.now() < end ? setTimeout(wait, end - Date.now()) : ${RENDER} })()`),
  'limit-on-a-request': running(`${LIMIT}; fetch('/slow.json').then(inTime)`),
  'limit-on-a-worker': running(`${LIMIT};
    const worker = new Worker(URL.createObjectURL(new Blob(['onmessage = () => setTimeout(postMessage, 400, 0)'])));
    worker.onmessage = inTime;
    worker.postMessage(0)`),
  'chained-requests': running(`fetch('/slow.json').then(() => fetch('/slow.json?2')).then(() => ${RENDER})`),
  'lazy-module': running(`import('/slow.js')`),
  'late-styles': running(
    `document.head.insertAdjacentHTML('beforeend', '<link rel="stylesheet" href="/slow.css">')`,
    `<p style="color: #ccc">Timetable</p>${FAULT}`,
  ),
  'fade-in': pageOf(
    `<p>Timetable</p>${FAULT}`,
    '<style>p { animation: 1.5s fade } @keyframes fade { from, 90% { opacity: 0.2 } }</style>',
  ),
  transition: running(
    `note.offsetWidth; note.style.color = '#000'`,
    `<p id="note" style="color: #ddd; transition: color 1.5s steps(1)">Timetable</p>${FAULT}`,
  ),
  dialogs: running(`alert('Hello'); if (!confirm('Stay?') && prompt('Name?') === null) ${RENDER}`),
  'pop-up': running(`window.open('/other.html'); addEventListener('beforeunload', (e) => e.preventDefault())`, FAULT),

  polling: running(`setInterval(() => fetch('/quick.json?' + Date.now()), 20)`, FAULT),
  clock: running('setInterval(() => { time.textContent = Date.now() }, 10)', `<p id="time"></p>${FAULT}`),
  spinner: pageOf(
    `<p>…</p>${FAULT}`,
    '<style>p { animation: 1s turn infinite } @keyframes turn { to { rotate: 1turn } }</style>',
  ),
  'event-stream': running(`new EventSource('/stream.events')`, FAULT),
  'long-poll': running(`fetch('/silent.json')`, FAULT),
  'endless-feed': running(`setInterval(() => document.body.append(document.createElement('hr')), 5)`, FAULT),

  'instant-refresh': pageOf(FAULT, '<meta http-equiv="refresh" content="0; url=/other.html">'),
  'timed-refresh': pageOf(
    `${FAULT}<script>setTimeout(() => {}, 1800)</script>`,
    '<meta id="refresh" http-equiv="refresh" content="1; url=/other.html">',
  ),
  'script-redirect': running(`location.replace('/other.html')`),
  'http-redirect': respond('', { location: '/other.html' }, { status: 302 }),
  'missing-styles': pageOf('<p>Timetable</p>', '<link rel="stylesheet" href="/gone.css">'),
}));

test.for(['timer', 'chained-requests', 'lazy-module', 'late-styles', 'fade-in', 'transition', 'dialogs', 'pop-up'])(
  'a page is checked once it is done: %s',
  (name) => expect(outline(reports[name])).toEqual(FOUND),
);

test.for(['timers-in-order', 'timer-that-reads-the-clock', 'limit-on-a-request', 'limit-on-a-worker'])(
  'timers that are brought forward change nothing else: %s',
  (name) => expect(outline(reports[name])).toEqual(FOUND),
);

test.for(['polling', 'clock', 'spinner', 'event-stream', 'long-poll', 'endless-feed'])(
  'a page that is never done is still checked: %s',
  (name) => expect(outline(reports[name])).toEqual(FOUND),
);

test('the report says when a page was taken as it stood', () => {
  expect(reports['long-poll'].notes).toEqual([expect.stringContaining('never came to rest')]);
  expect(reports['long-poll'].incomplete).toMatchObject([
    { code: 'still-loading', message: expect.stringContaining('/silent.json') },
  ]);
  expect(reports.spinner.notes).toBeUndefined();
});

test('a page with a meta refresh is checked as it was served', () => {
  expect(outline(reports['instant-refresh'])).toEqual(FOUND);
  expect(outline(reports['timed-refresh'])).toEqual(['no-timed-refresh #refresh', ...FOUND]);
});

test.for(['script-redirect', 'http-redirect'])('a redirect is followed and named: %s', (name) => {
  expect(outline(reports[name])).toEqual(['image-name #elsewhere']);
  expect(reports[name].redirectedTo).toMatch(/\/other\.html$/);
});

test('a style sheet that did not load is named', () => {
  expect(reports['missing-styles'].notes).toEqual([expect.stringMatching(/style sheet .*gone\.css did not load/)]);
});
