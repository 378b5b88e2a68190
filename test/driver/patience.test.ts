import { describe, expect, test } from 'vitest';
import { checkedPages, codesOf, outline } from '../harness/checked.js';
import { pageOf } from '../harness/markup.js';

const FAULT = '<img id="fault" src="data:,">';
const SLOW = 'for (const end = Date.now() + 400; Date.now() < end; );';
const slowLinks = Array.from(
  { length: 40 },
  (_, index) => `<p><a href="/" class="c${index}" onfocus="${SLOW}">Fares</a></p>`,
);

describe('with no timeout', () => {
  const reports = checkedPages(
    (server) => ({
      slow: pageOf(`${slowLinks.join('')}<a id="last" href="/" style="outline: none">Times</a>`),
      endless: pageOf('<script>for (;;) {}</script>'),
      silent: () => {},
      frozen: pageOf(`${FAULT}<a href="/" onfocus="for (;;);">Fares</a>`),
      'frozen-frame': pageOf(`${FAULT}<iframe title="Map" src="${server.otherSite}/frozen.html"></iframe>`),
      'frozen.html': pageOf('<script>onload = () => setTimeout(() => { for (;;); })</script>'),
    }),
    { probes: 'safe', rules: ['image-name', 'focus-visible'], concurrency: 5 },
  );

  test('a page that is slow, and makes progress, is checked to its end', () => {
    expect(outline(reports.slow)).toEqual(['focus-visible #last']);
    expect(codesOf(reports.slow)).toEqual([]);
  });

  test.for([
    ['endless', 'Timed out after 30000 ms: the page does not respond.'],
    ['silent', 'Timed out after 30000 ms: the server did not answer.'],
  ])('a page that hangs is given up on: %s', ([name, error]) => expect(reports[name].error).toContain(error));

  test.for([
    ['frozen', 'cut-short'],
    ['frozen-frame', 'frame-unchecked'],
  ])('a page that hangs later keeps its findings, and is incomplete: %s', ([name, code]) => {
    expect(outline(reports[name])).toEqual(['image-name #fault']);
    expect(codesOf(reports[name])).toContain(code);
  });
});
