import { describe, expect, test } from 'vitest';
import { selectRules } from '../../src/audit/selection.js';
import { probesFor } from '../../src/probes/catalogue.js';
import { MENU, siteWith } from '../../src/rules/navigation/examples.js';
import { checkedPages, outline } from '../harness/checked.js';
import { TEXT } from '../harness/linked-site.js';
import { respond } from '../harness/server.js';

test('other pages are read only on demand', () => {
  const reads = (selection, level) => probesFor(selectRules(selection), level).some(({ name }) => name === 'links');
  expect(reads({}, 'safe')).toBe(false);
  expect(reads({ rules: ['image-name'] }, 'all')).toBe(false);
  expect(reads({}, 'all')).toBe(true);
  expect(reads({ rules: ['content-has-heading'] }, 'safe')).toBe(true);
});

describe('the links probe', () => {
  const requests = [];
  const noting = (route) => (request, response) => {
    requests.push({ url: request.url, method: request.method, cookie: request.headers.cookie });
    route(request, response);
  };
  const requested = (start) => requests.filter(({ url }) => url.startsWith(start));
  const link = (address, text = 'Go', more = '') => `<a href="${address}" ${more}>${text}</a> `;
  const left = [
    link('/left.html?next=logout'),
    link('/left.html?csrf_token=1'),
    link('/left.html?a', 'Sign out'),
    link('/left.html?a', 'Bye'),
    link('/left.html?b', 'L&ouml;schen', 'lang="de"'),
    link('/left.html?c', 'Go', 'download'),
    link('/left.html?d', 'Go', 'data-method="post"'),
    link('/left.html?e', 'Poista', 'lang="fi"'),
    link('/left.zip'),
  ];
  const other = respond(`<meta charset="windows-1252">${MENU}<p>Boats leave hourly.</p>`);

  const reports = checkedPages(
    ({ otherSite }) => ({
      careful: respond(
        left.join('') + link(`${otherSite}/left.html`) + link('/away.html') + link('/onward.html') + link('/live.html'),
        { 'set-cookie': 'user=1' },
      ),
      self: noting(respond(link('/self') + link('/self/') + link('/self#top'))),
      many: Array.from({ length: 60 }, (_, index) => link(`/many.html?${index}`, `Go ${index % 30}`)).join(''),
      strict: respond(siteWith(TEXT), {
        'content-security-policy': "default-src 'none'",
      }),
      twin: siteWith(TEXT, link('/twin.html') + link('/none.html', 'Back')),
      plain: `<main><h1>Fares</h1>${link('/left.html')}</main>`,
      huge: link('/huge.html'),
      'times.html': other,
      'twin.html': siteWith(TEXT, link('/twin.html') + link('/none.html', 'Back')),
      'left.html': noting(other),
      'left.zip': noting(other),
      'many.html': noting(other),
      'away.html': respond('', { location: `${otherSite}/left.html` }, { status: 302 }),
      'onward.html': '<meta http-equiv="refresh" content="0; url=/left.html?logout">',
      'live.html': noting(
        respond(
          `<img src="/left.html"><link rel="stylesheet" href="/left.html"><iframe src="/left.html"></iframe><script>fetch('/left.html')</script>`,
        ),
      ),
      'huge.html': respond('<p>Tide'.repeat(400_000)),
    }),
    { probes: 'safe', rules: ['content-has-heading', 'same-name-links-equivalent'] },
  );

  test('leaves alone other origins, and whatever may act or download', () => {
    expect(requested('/left')).toEqual([]);
  });

  test('asks once for a page, with GET and no cookie', () => {
    expect(requested('/live')).toEqual([{ url: '/live.html', method: 'GET', cookie: undefined }]);
  });

  test('does not ask for the page itself', () => {
    expect(requested('/self')).toHaveLength(1);
  });

  test('reads a bounded number of pages', () => {
    expect(requested('/many')).toHaveLength(20);
  });

  test('takes nothing for repeated that is only on a copy of the page', () => {
    expect(outline(reports.twin)).toEqual([]);
  });

  test.each(['huge', 'strict'])('says so when no page could be read: %s', (name) => {
    expect(reports[name].untested).toContainEqual(
      expect.objectContaining({
        rule: 'content-has-heading',
        reason: expect.stringContaining('did not reach the pages that this one links to'),
      }),
    );
  });
});
