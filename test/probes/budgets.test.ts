import { expect, test } from 'vitest';
import { checkedPages, codesOf, outline } from '../harness/checked.js';

import { pageOf } from '../harness/markup.js';

const FAULT = '<img id="fault" src="data:,">';
const slowFocus = (index) =>
  `<p><a href="/" class="c${index}" onfocus="for (const end = Date.now() + 200; Date.now() < end; );">Fares</a></p>`;

const reports = checkedPages(
  () => ({
    slow: pageOf(FAULT + Array.from({ length: 100 }, (_, index) => slowFocus(index)).join('')),
    frozen: pageOf(`${FAULT}<a href="/" onfocus="for (;;);">Fares</a>`),
  }),
  { probes: 'safe', timeout: 15_000, rules: ['image-name', 'focus-visible', 'reflow'] },
);

test('a probe that runs out of time says what it did not reach, and the next one runs', () => {
  expect(outline(reports.slow)).toEqual(['image-name #fault']);
  expect(reports.slow.untested).toEqual([
    expect.objectContaining({
      rule: 'focus-visible',
      code: 'probe-incomplete',
      reason: expect.stringMatching(/keyboard probe did not reach \d+ tab stops/),
    }),
  ]);
  expect(codesOf(reports.slow)).toEqual(['cut-short']);
});

test('a page that freezes under a probe keeps the findings that it had', () => {
  expect(outline(reports.frozen)).toEqual(['image-name #fault']);
  expect(reports.frozen.untested).toEqual(
    expect.arrayContaining(
      ['focus-visible', 'reflow'].map((rule) =>
        expect.objectContaining({ rule, reason: expect.stringContaining('did not respond') }),
      ),
    ),
  );
});
