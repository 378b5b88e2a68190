import { describe, expect, test } from 'vitest';
import { check } from '../../dist/node.js';
import { messageIn } from '../../src/messages/fields.js';
import { BAD, checkedPages, codesOf, failedRules, RULES_OF_BAD } from '../harness/checked.js';
import { expectTranslated } from '../harness/japanese.js';
import { pageOf } from '../harness/markup.js';
import { respond } from '../harness/server.js';
import { quickly, siteWith } from '../harness/site.js';

const TEXT = `<h1>Ferries</h1><p>${'Boats leave the north pier on the hour. '.repeat(50)}</p>`;
const FORM =
  '<form><label>Name <input></label><label>Password <input type="password"></label><button>Go</button></form>';
const redirect = (location) => respond('', { location }, { status: 302 });
const running = (script, body = '') => pageOf(`${body}<script>${script}</script>`);

describe('a redirect to a log-in page', () => {
  const reports = checkedPages(() => ({
    login: pageOf(FORM),
    'gate.html': pageOf(FORM),
    'sso.html': pageOf('<h1>Welcome</h1><button>Sign in with Harbour ID</button>'),
    'home.html': pageOf(TEXT + FORM),
    'signin.html': pageOf(TEXT),
    http: redirect('/login?next=/http&token=abcdef'),
    'any-name': redirect('/gate.html'),
    'no-password': redirect('/sso.html'),
    script: running(`location.replace('/login')`),
    router: running(`history.replaceState(null, '', '/login'); spot.innerHTML = '${FORM}'`, '<div id="spot"></div>'),
    'hash-router': running(`location.hash = '/login'; spot.innerHTML = '${FORM}'`, '<div id="spot"></div>'),
    refresh: pageOf('', '<meta http-equiv="refresh" content="0; url=/login">'),
    'sign-in': redirect('/login'),
    'form-at-the-side': redirect('/home.html'),
    'article-about-it': redirect('/signin.html'),
  }));

  test.for(['http', 'any-name', 'no-password', 'script', 'router', 'hash-router', 'refresh'])(
    'is an error: %s',
    (name) => {
      expect(reports[name].error).toMatch(/^It leads to the log-in page http[^?]+, so/);
      expectTranslated([messageIn(reports[name], 'error')]);
    },
  );

  test.for(['login', 'sign-in', 'form-at-the-side', 'article-about-it'])('is not seen in %s', (name) => {
    expect(reports[name].error).toBeUndefined();
  });

  test('is an error without a browser too', async () => {
    const { origin } = await siteWith({ '/account': redirect('/login'), '/login': pageOf(FORM) });
    expect((await check(`${origin}/account`, quickly)).pages[0].error).toContain('log-in page');
  });
});

describe('a set-up function may sign in', () => {
  const reports = checkedPages(
    () => ({ account: redirect('/login.html'), 'login.html': pageOf(FORM), 'in.html': pageOf(BAD) }),
    {
      setUp: (page) => page.goto(page.url().replace('login', 'in')),
      rules: RULES_OF_BAD,
    },
  );
  test('and the page that it reaches is checked', () => expect(failedRules(reports.account)).toEqual(RULES_OF_BAD));
});

describe('a page whose content did not come', () => {
  const SKELETON = '<div id="spot"><div class="card-skeleton" style="height: 80px"></div></div>';
  const reports = checkedPages(
    (server) => ({
      'fallback.js': pageOf(TEXT),
      'fallback.css': pageOf(TEXT),
      'down.json': respond('', {}, { status: 500 }),
      'me.json': respond('', {}, { status: 401 }),
      'no-script': pageOf('<div id="root"></div><noscript>Turn scripts on.</noscript><script src="/app.js"></script>'),
      'shell-only': pageOf('<h1>Ferries</h1><div id="app"></div><script type="module" src="/app.js"></script>'),
      'page-for-script': pageOf('<div id="root"></div><script type="module" src="/fallback.js"></script>'),
      thrown: running('null.render()', '<div id="root"></div>'),
      blank: running('', '<div id="root"></div>'),
      skeleton: running('', TEXT + SKELETON),
      busy: pageOf(`${TEXT}<ul aria-busy="true"><li>Sailings</li></ul>`),
      word: running('', '<h1>Ferries</h1><p>Loading…</p>'),
      'no-sheet': pageOf(TEXT, '<link rel="stylesheet" href="/gone.css">'),
      'page-for-sheet': pageOf(TEXT, '<link rel="stylesheet" href="/fallback.css">'),
      'no-widget': pageOf(`${TEXT}<script src="/widget.js"></script>`),
      'no-data': running(`fetch('/down.json')`, TEXT),
      'no-frame': pageOf(`${TEXT}<iframe title="Map" src="/dropped.html"></iframe>`),
      'dropped.html': (request) => request.socket.destroy(),
      data: respond('<fares><fare>2</fare></fares>', { 'content-type': 'application/xml' }),
      'slow-skeleton': running(`setTimeout(() => spot.innerHTML = '${BAD}', 2500)`, TEXT + SKELETON),
      'number-spinner': running('', '<label>Seats <span class="ui-spinner"><input value="2"></span></label>'),
      'spinner-on-show': running('', `${TEXT}<div class="spinner" style="width: 30px; height: 30px"></div>`),
      'idle-bar': running(
        '',
        '<label>Seats <input></label><div class="loader"><div role="progressbar" aria-hidden="true" style="height: 0; overflow: hidden"></div></div>',
      ),
      visitor: running(`fetch('/me.json')`, TEXT),
      'no-statistics': pageOf(`${TEXT}<script async src="${server.otherSite}/count.js"></script>`),
      'no-print-sheet': pageOf(TEXT, '<link rel="stylesheet" media="print" href="/gone.css">'),
    }),
    { rules: RULES_OF_BAD },
  );

  test.for([
    ['no-script', /script http.*\/app\.js did not load/],
    ['shell-only', /script http.*\/app\.js did not load/],
    ['page-for-script', /script http.*\/fallback\.js did not load/],
    ['thrown', /threw an error: Cannot read/],
  ])('is an error if the app did not start: %s', ([name, cause]) => {
    expect(reports[name].error).toMatch(cause);
    expectTranslated([messageIn(reports[name], 'error')]);
  });

  test.for([
    ['blank', 'empty-page'],
    ['skeleton', 'still-loading'],
    ['busy', 'still-loading'],
    ['word', 'still-loading'],
    ['no-sheet', 'style-sheet-missing'],
    ['page-for-sheet', 'style-sheet-missing'],
    ['no-widget', 'script-missing'],
    ['no-data', 'request-failed'],
    ['no-frame', 'frame-unchecked'],
    ['data', 'not-a-page'],
  ])('is incomplete: %s', ([name, code]) => expect(codesOf(reports[name])).toEqual([code]));

  test('is waited for while a timer may bring it', () =>
    expect(failedRules(reports['slow-skeleton'])).toEqual(RULES_OF_BAD));

  test.for([
    'slow-skeleton',
    'spinner-on-show',
    'number-spinner',
    'idle-bar',
    'visitor',
    'no-statistics',
    'no-print-sheet',
  ])('is complete: %s', (name) => {
    expect(codesOf(reports[name])).toEqual([]);
  });

  test('is incomplete without a browser too', async () => {
    const { origin } = await siteWith({
      '/app': running('', '<div id="root"></div>'),
      '/bare': pageOf(TEXT, '<link rel="stylesheet" href="/gone.css">'),
    });
    const { pages } = await check([`${origin}/app`, `${origin}/bare`], quickly);
    expect(pages.map(codesOf)).toEqual([['empty-page'], ['style-sheet-missing']]);
  });
});
